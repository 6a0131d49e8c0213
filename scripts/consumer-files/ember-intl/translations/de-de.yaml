select:
  add: Noch eins
  remove: Weg mit {label}
