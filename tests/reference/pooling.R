# Prints tests/data/saved/metafor.json: sets of estimates, and what metafor pools them to.
#   Rscript tests/reference/pooling.R [number of random sets]
suppressMessages(library(metafor))

pooled <- function(name, y, se, alpha = 0.05) {
  fit <- rma(y, sei = se, method = "REML", test = "adhoc", level = 100 * (1 - alpha),
             control = list(threshold = 1e-12, maxiter = 10000, stepadj = 0.5))
  range <- predict(fit, pi.type = "riley")
  list(name = name, alpha = alpha, y = y, se = se, estimate = fit$b[1], lower = fit$ci.lb,
       upper = fit$ci.ub, tau = sqrt(fit$tau2), prediction = c(range$pi.lb, range$pi.ub),
       heterogeneityP = fit$QEp, weights = unname(weights(fit)) / 100)
}

random <- function(index) {
  k <- sample(3:30, 1)
  se <- signif(exp(rnorm(k, -2, runif(1, 0, 1.5))), 4)
  y <- signif(rnorm(k, 0, sqrt(se^2 + sample(c(0, 0.01, 0.3), 1))), 4)
  pooled(paste("random set", index), y, se)
}

set.seed(1)
count <- as.integer(c(commandArgs(TRUE), 3)[1])
sets <- c(list(
  pooled("three sites", c(-0.4, 0.1, 0.55), c(0.1, 0.2, 0.15)),
  pooled("sites that agree too well", c(0.2, 0.21, 0.19, 0.2), c(0.3, 0.2, 0.25, 0.1)),
  pooled("one vast site", c(0.02, 0.9, -0.7, 0.4, 1.1), c(0.002, 0.4, 0.5, 0.3, 0.6)),
  pooled("vast sites far apart", c(-2, 0.5, 3, 1), c(0.001, 0.002, 0.001, 0.003)),
  pooled("at 90 %", c(0.3, -0.2, 0.6, 0.1, 0.8, -0.1), c(0.1, 0.2, 0.15, 0.3, 0.25, 0.12), 0.1)
), lapply(seq_len(count), random))
lines <- vapply(sets, jsonlite::toJSON, "", auto_unbox = TRUE, digits = I(10))
cat("[\n", paste(lines, collapse = ",\n"), "\n]\n", sep = "")
