import { catalogue } from "./catalogue.ts";

export const llMessages = catalogue({
  en: {
    first: "FIRST",
    follow: "FOLLOW",
    sets: "FIRST and FOLLOW",
    table: "LL(1) table",
    variable: "Variable",
    variables: "Variables",
    hint: "Point at a member or a cell to see why it is there.",
    whyMember: {
      nullable: "{member} is in {set} because {rule} can derive {member}.",
      begins: "{member} is in {set} because {rule} can begin with it.",
      inherited: "{member} is in {set} because {rule} can begin with {source}, and {member} is in {other}.",
      start: "{member} is in {set} because the input ends after the start variable.",
      next: "{member} is in {set} because it can come right after {variable} in {rule}.",
      firstOfNext:
        "{member} is in {set} because {source} can come right after {variable} in {rule}, and {member} is in {other}.",
      last: "{member} is in {set} because {rule} can end with {variable}, and {member} is in {other}.",
    },
    passed: "On the way, {symbols} derives {empty}.",
    byFirst: "{rule}, since its right side can begin with {next}.",
    byFollow: "{rule}, since its right side can derive {empty} and {next} is in {set}.",
    cellHolds: "The cell of {variable} and {next} holds",
    competing: "{variable} can be expanded in more than one way:",
    remedies: {
      recursion: "Removing left recursion",
      factoring: "Left factoring",
      both: "Removing left recursion and then left factoring",
    },
    cures: "{remedy} makes it LL(1).",
    eases: { one: "{remedy} leaves one conflict.", other: "{remedy} leaves {count} conflicts." },
    equivalent: "An equivalent grammar",
  },
  es: {
    first: "PRIMERO",
    follow: "SIGUIENTE",
    sets: "PRIMERO y SIGUIENTE",
    table: "Tabla LL(1)",
    variable: "Variable",
    variables: "Variables",
    hint: "Señala un elemento o una casilla para ver por qué está ahí.",
    whyMember: {
      nullable: "{member} está en {set} porque {rule} puede derivar {member}.",
      begins: "{member} está en {set} porque {rule} puede empezar por ese símbolo.",
      inherited:
        "{member} está en {set} porque {rule} puede empezar por {source}, y {member} está en {other}.",
      start: "{member} está en {set} porque la entrada termina tras el axioma.",
      next: "{member} está en {set} porque puede ir justo detrás de {variable} en {rule}.",
      firstOfNext:
        "{member} está en {set} porque {source} puede ir justo detrás de {variable} en {rule}, y {member} está en {other}.",
      last: "{member} está en {set} porque {rule} puede terminar en {variable}, y {member} está en {other}.",
    },
    passed: "Para ello, {symbols} deriva {empty}.",
    byFirst: "{rule}, pues su parte derecha puede empezar por {next}.",
    byFollow: "{rule}, pues su parte derecha puede derivar {empty} y {next} está en {set}.",
    cellHolds: "La casilla de {variable} y {next} contiene",
    competing: "{variable} se puede expandir de más de una forma:",
    remedies: {
      recursion: "Al eliminar la recursividad por la izquierda",
      factoring: "Al factorizar por la izquierda",
      both: "Al eliminar la recursividad por la izquierda y después factorizar",
    },
    cures: "{remedy} pasa a ser LL(1).",
    eases: { one: "{remedy} queda un conflicto.", other: "{remedy} quedan {count} conflictos." },
    equivalent: "Una gramática equivalente",
  },
});
