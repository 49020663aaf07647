# The chief measures under clusters, in R's survey: survey.R FILE. Loading the package is not timed.
suppressPackageStartupMessages(library(survey))
seconds <- system.time({
  rows <- data.table::fread(commandArgs(trailingOnly = TRUE)[1], data.table = FALSE)
  rows$x <- qlogis(rows$p)
  rows$loss <- (rows$y - rows$p)^2
  design <- svydesign(~person, weights = ~1, data = rows)
  ratio <- svyratio(~y, ~p, design)
  brier <- svymean(~loss, design)
  intercept <- svyglm(y ~ offset(x), design, family = quasibinomial)
  slope <- svyglm(y ~ x, design, family = quasibinomial)
})[["elapsed"]]
errors <- list(oeRatio = SE(ratio) / coef(ratio), brier = SE(brier) / coef(brier),
               intercept = SE(intercept)[1], slope = SE(slope)[2])
cat(jsonlite::toJSON(list(seconds = seconds, errors = lapply(errors, as.numeric)), auto_unbox = TRUE, digits = NA))
