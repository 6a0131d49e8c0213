select:
  add: Add one
  remove: Drop {label}
