packages:
  - packages/*
  - apps/*
  - testing/nest-11

# esbuild's binary comes in a platform package, so its install script has nothing to do.
allowBuilds:
  esbuild: false
  # Swagger UI's dependency, whose script only reports the install.
  "@scarf/scarf": false
