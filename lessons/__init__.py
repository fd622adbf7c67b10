"""The course: worksheets, formulas, problem files and one folder per topic."""
