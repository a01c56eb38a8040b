name:
  en: What was inferred of the yearly formula ends with it
  es: Lo inferido de la fórmula anual termina con ella
rulebook: co-gas
on: 2003-02-12
get: [r_after_2000, XS]
expect_error: not-in-force
