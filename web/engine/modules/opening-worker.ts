import load from "built:loader/opening";
import { serve } from "../worker.ts";

serve(load);
