# Turbopack has no virtual modules, and reads nothing outside the project. src/plugin/hosts/turbopack.ts gives it the
# runtime, and the code of each gem's file, as this file with a query.
