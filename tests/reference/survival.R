# Writes tests/data/competing.csv, and the figures that R's survival gives for it: run from the project's root.
library(survival)
library(jsonlite)
set.seed(1)
n <- 600
x <- rnorm(n)
relapse <- rexp(n, 0.08 * exp(0.7 * x))
death <- rexp(n, 0.05)
end <- runif(n, 0.5, 10)
d <- data.frame(
  years = ceiling(4 * pmin(relapse, death, end)) / 4,
  status = ifelse(end < pmin(relapse, death), "censored", ifelse(relapse < death, "relapse", "death")),
  risk = round(0.9 * (1 - exp(-0.4 * exp(0.7 * x))), 2),
  copies = 1 + seq_len(n) %% 3,
  sex = rep(c("F", "M"), n / 2)
)
write.csv(d, "tests/data/competing.csv", row.names = FALSE, quote = FALSE)

incidence <- function(d) {
  fit <- survfit(Surv(years, factor(status, c("censored", "relapse", "death"))) ~ 1, d)
  at <- summary(fit, times = 5)
  list(risk = at$pstate[, 2], se = at$std.err[, 2])
}
common <- c("competing.csv", "--time", "years", "--horizon", "5", "--prob", "risk", "--censoring", "common")
rivals <- c(common, "--outcome", "status", "--event", "relapse", "--competing", "death")
case <- function(args, ...) {
  expect <- list(...)
  names(expect) <- paste0("models.0.", names(expect))
  list(source = "R survival", args = args, expect = expect, relative = 1e-5)
}

all <- incidence(d)
above <- d$risk >= 0.3
hits <- sum(above) * incidence(d[above, ])$risk
misses <- sum(!above) * incidence(d[!above, ])$risk
women <- incidence(d[d$sex == "F", ])
written <- d[rep(seq_len(n), d$copies), ]
written$event <- written$status == "relapse" & written$years <= 5
written$cut <- pmin(written$years, 5)
cox <- coxph(Surv(cut, event) ~ log(-log(1 - risk)), written)
harrell <- concordance(Surv(cut, event) ~ risk, written, reverse = TRUE)

write_json(list(
  case(c(rivals, "--threshold", "0.3", "--by", "sex"),
    measures.observedRisk.estimate = all$risk,
    measures.observedRisk.se = all$se / all$risk,
    measures.oeRatio.estimate = all$risk / mean(d$risk),
    thresholds.0.truePositives = hits,
    thresholds.0.sensitivity.estimate = hits / (hits + misses),
    subgroups.0.measures.observedRisk.estimate = women$risk,
    subgroups.0.measures.oeRatio.se = women$se / women$risk
  ),
  case(c(common, "--outcome", "status == \"relapse\"", "--freq", "copies"),
    measures.coxSlope.estimate = unname(coef(cox)),
    measures.coxSlope.se = sqrt(vcov(cox)[1]),
    measures.concordance.estimate = harrell$concordance,
    measures.concordance.se = sqrt(harrell$var)
  )
), "tests/data/cases/competing.json", auto_unbox = TRUE, digits = 12, pretty = TRUE)
