# The AUC and Brier score at 5 years, in riskRegression: horizon.R FILE. Loading is not timed.
# Its calibration plot is left out: that takes memory by the square of the rows, 2 GB for 20,000.
suppressPackageStartupMessages({ library(riskRegression); library(survival) })
seconds <- system.time({
  rows <- data.table::fread(commandArgs(trailingOnly = TRUE)[1])
  score <- Score(list(model = rows$p), Surv(years, y) ~ 1, data = rows, times = 5,
                 conservative = TRUE, null.model = FALSE)
})[["elapsed"]]
cat(jsonlite::toJSON(list(seconds = seconds, auc = score$AUC$score$AUC), auto_unbox = TRUE, digits = NA))
