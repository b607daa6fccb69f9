# Paths are relative to this file.
input: orders.csv
output: orders.jsonl
report: bad-rows.csv

# The import is given up, and no output is left, after this many bad rows.
max-bad-rows: 1000

# What the file itself cannot say.
csv:
  decimal: ","
  date-pattern: dd.MM.yyyy
