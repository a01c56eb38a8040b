export const es = {
  extendsChanged: "un borrador no puede cambiar `extends`",
  extendsHelp: "Déjelo como estaba. Para cambiarlo, edite rulebook.yaml en su carpeta.",
} as const;
