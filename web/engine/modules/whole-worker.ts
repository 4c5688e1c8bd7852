import load from "built:loader/derivo";
import { serve } from "../worker.ts";

serve(load);
