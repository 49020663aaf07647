# Harrell's bootstrap in R: validate.R RUNS FILE. Loading the package is not timed.
suppressPackageStartupMessages(library(rms))
arguments <- commandArgs(trailingOnly = TRUE)
seconds <- system.time({
  fit <- lrm(y ~ ., data.table::fread(arguments[2]), x = TRUE, y = TRUE)
  indices <- validate(fit, B = as.integer(arguments[1]))
})[["elapsed"]]
auc <- (1 + indices["Dxy", "index.corrected"]) / 2
cat(jsonlite::toJSON(list(seconds = seconds, auc = auc), auto_unbox = TRUE, digits = NA))
