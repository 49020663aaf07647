# Writes tests/data/visits.csv, and in forms.json what glm makes of each formula on it.
# Run from tests/data: Rscript ../reference/formulas.R. It needs R with jsonlite.
library(splines)
set.seed(18)
n <- 500
d <- data.frame(
  age = round(rnorm(n, 60, 11), 1), x = round(rnorm(n), 3), crp = round(rlnorm(n, 1, 1.2), 2) + 0.01,
  k = sample(1:4, n, TRUE), g = sample(c("low", "mid", "high"), n, TRUE), sex = sample(c("F", "M"), n, TRUE),
  smoker = sample(c("no", "yes"), n, TRUE), p = round(runif(n, 0.05, 0.9), 3), month = sample(1:12, n, TRUE),
  seen = format(as.Date("2019-01-01") + sample(0:900, n, TRUE)), bmi = round(rnorm(n, 27, 4), 1),
  ward = sample(c("east", "north", "west"), n, TRUE), total = sample(3:9, n, TRUE))
risk <- plogis(-0.4 + 0.04 * (d$age - 60) + 0.7 * d$x + 0.4 * (d$g == "high"))
d$y <- rbinom(n, 1, risk)
d$stage <- d$y * sample(1:3, n, TRUE)
d$status <- ifelse(d$y == 1, "ill", "well")
d$hits <- rbinom(n, d$total, risk)
d$misses <- d$total - d$hits
d$bmi[sample(n, 60)] <- NA
d$ward[sample(n, 40)] <- NA
write.csv(d, "visits.csv", row.names = FALSE, quote = FALSE)

# These must have R's own coefficients, under R's own names.
alike <- c(
  "y ~ ns(age, 3)", "y ~ ns(age, df = 1)", "y ~ ns(crp, df = 5) + x", "y ~ splines::ns(age, 4) * sex",
  "y ~ ns(age, knots = c(50, 65))", "y ~ ns(age, knots = 60, Boundary.knots = c(45, 75))",
  "y ~ ns(age, df = 4, Boundary.knots = c(40, 80))", "y ~ 0 + ns(age, 4, intercept = TRUE)",
  "y ~ ns(log(crp), 3)", "y ~ ns(age, knots = quantile(age, c(0.25, 0.5, 0.75)))", "y ~ ns(age, 3) + bmi",
  "y ~ ns(bmi, 3) + ward", "y ~ bs(age)", "y ~ bs(age, df = 5)", "y ~ bs(age, degree = 1, knots = c(50, 70))",
  "y ~ bs(age, df = 4, degree = 2)", "y ~ bs(age, knots = seq(50, 70, 10))",
  "y ~ bs(age, knots = 60, Boundary.knots = c(40, 80))", "y ~ bs(x, df = 5, intercept = TRUE) - 1",
  "y ~ poly(age, degree = 3)", "y ~ poly(x, 2, raw = T)", "y ~ stats::poly(log(crp), 2) * sex",
  "y ~ cut(age, c(0, 55, 65, 120))", "y ~ cut(age, c(0, 55, 65, 120), right = FALSE)",
  "y ~ cut(age, breaks = c(-Inf, 50, 70, Inf))", "y ~ cut(age, 3)", "y ~ cut(age, c(45, 60, 75))",
  'y ~ cut(age, c(0, 55, 65, 120), labels = c("young", "middle", "old"))',
  "y ~ cut(age, quantile(age), include.lowest = TRUE)", "y ~ cut(age, quantile(age, 0:3/3))",
  "y ~ cut(k, c(1, 2, 4), right = F, include.lowest = T)", "y ~ cut(age, c(0, 55, 65, 120), labels = FALSE)",
  "y ~ cut(age, c(0, 10, 60, 120))", "y ~ cut(bmi, c(0, 25, 30, Inf))",
  "y ~ scale(age) + scale(crp)", "y ~ scale(age, scale = FALSE) * x", "y ~ scale(age, center = 60, scale = 10)",
  "y ~ scale(crp, center = FALSE)", "y ~ scale(age) + bmi", "y ~ I(scale(age)^2)",
  "y ~ I(age - mean(age)) * x", "y ~ I((age - mean(age))/sd(age))", "y ~ I(age > median(age))",
  "y ~ I(bmi - mean(bmi, na.rm = TRUE))", "y ~ I(age/max(age)) + I(x - min(x))",
  'y ~ relevel(factor(g), ref = "mid")', 'y ~ relevel(as.factor(k), "3") + x', "y ~ relevel(factor(month), ref = 5)",
  'y ~ factor(g, levels = c("low", "mid", "high"))', "y ~ factor(k, levels = 4:1)",
  'y ~ factor(g, levels = c("mid", "low"))', 'y ~ factor(k, labels = c("a", "b", "c", "d"))',
  'y ~ factor(k, levels = c(2, 1, 3, 4), labels = c("a", "b", "c", "c"))', "y ~ factor(k > 2)",
  "y ~ interaction(g, sex)", 'y ~ interaction(sex, k, sep = "_", drop = TRUE)', "y ~ interaction(sex, age > 60, smoker)",
  "y ~ ifelse(age > 60, 1, 0)", 'y ~ ifelse(age > 60, "old", "young")', "y ~ ifelse(x > 0, log(x), 0)",
  'y ~ ifelse(k == 1, "one", ifelse(k == 2, "two", "more"))', "y ~ ifelse(age > 75, NA, age)",
  'y ~ ifelse(sex == "F", bmi, 0) + sex', "y ~ is.na(bmi) + ifelse(is.na(bmi), 0, bmi)",
  'y ~ ifelse(is.na(ward), "unknown", ward)', "y ~ I(!is.na(ward)) + x", "y ~ ns(ifelse(is.na(bmi), 27, bmi), 2)",
  "y ~ pmin(age, 70)", "y ~ age + pmax(age - 60, 0)", "y ~ pmax(pmin(x, 1), -1)", "y ~ pmin(x, p, 0.5)",
  "y ~ I(k %in% c(1, 2))", 'y ~ I(g %in% c("low", "high"))', "y ~ I(month %in% 6:8)", 'y ~ I(!ward %in% "east")',
  "y ~ I(bmi > 30 | age > 60)", 'y ~ I(bmi > 25 & sex == "F")', "y ~ sex + x %in% sex", "y ~ g/x",
  "y ~ log(crp, 2) + log(age, base = 10)", "y ~ log(crp, 1.5)", "y ~ qlogis(p)", "y ~ plogis(x)", "y ~ pnorm(x)",
  "y ~ x + offset(qlogis(p))", "y ~ as.numeric(factor(g))", 'y ~ as.numeric(sex == "M")', "y ~ as.integer(age/10)",
  "y ~ as.character(k)", "y ~ as.numeric(as.character(factor(2 * k)))", "y ~ droplevels(factor(g))",
  "y ~ as.numeric(cut(age, c(0, 10, 55, 65, 120)))", "y ~ round(age, -1) + round(x, 1)", "y ~ factor(round(p * 3))",
  "y ~ floor(age/10) + ceiling(x) + sign(x)", "y ~ sin(2 * pi * month/12) + cos(2 * pi * month/12)",
  'y ~ I(seen >= "2020-03-01")', 'y ~ as.numeric(as.Date(seen) - as.Date("2019-01-01"))',
  "I(stage > 0) ~ x", "stage >= 2 ~ x", 'status == "ill" ~ x', "factor(y) ~ x", "1 - y ~ x", "(bmi > 30) ~ x",
  'factor(status, levels = c("well", "ill")) ~ x', 'relevel(factor(y), "1") ~ x', "I(stage %in% c(2, 3)) ~ x",
  "ifelse(stage > 1, 1, 0) ~ x", "age > median(age) ~ x", "is.na(bmi) ~ age",
  "cbind(hits, total - hits) ~ x + g", "cbind(hits, misses) ~ x", "cbind(total - hits, hits) ~ x", "cbind(y, 1 - y) ~ x")

# These must have the fit of the formula beside them.
same <- c(
  "y ~ rcs(age, c(45, 55, 65, 75))" = "y ~ ns(age, knots = c(55, 65), Boundary.knots = c(45, 75))",
  "y ~ rms::rcs(age, parms = c(40, 60, 80)) * sex" = "y ~ ns(age, knots = 60, Boundary.knots = c(40, 80)) * sex",
  "y ~ rcs(crp, c(0.5, 1, 2))" = "y ~ ns(crp, knots = 1, Boundary.knots = c(0.5, 2))",
  "y ~ C(k) + np.log(crp)" = "y ~ factor(k) + log(crp)",
  "y ~ C(g, Treatment(reference='mid'))" = 'y ~ relevel(factor(g), "mid")',
  "y ~ C(k, Treatment(3))" = 'y ~ relevel(factor(k), "3")',
  "y ~ C(g, levels=['low', 'mid', 'high']) + Q('age')" = 'y ~ factor(g, c("low", "mid", "high")) + age',
  "y ~ center(age) + I(x**2)" = "y ~ scale(age, scale = FALSE) + I(x^2)",
  "y ~ relevel(k, ref = 3)" = 'y ~ relevel(factor(k), "3")',
  "y ~ ordered(k)" = "y ~ factor(k)",
  "y ~ I(2 * smoker)" = 'y ~ I(2 * (smoker == "yes"))',
  "y ~ I(month %% 2) + I(age %/% 10)" = "y ~ I(month %% 2) + I(age %/% 10)",
  "d$y ~ d$x + I(k == 2L)" = "y ~ x + I(k == 2)",
  "hits / total ~ x" = "cbind(hits, misses) ~ x")

where <- c(
  'sex == "F" & age >= 50' = 'sex == "F" & age >= 50', "bmi > 25" = "bmi > 25", "!is.na(ward)" = "!is.na(ward)",
  'bmi > 30 | g != "low"' = 'bmi > 30 | g != "low"', "age > median(age)" = "age > median(age)",
  "sex = 'M' AND k IN (1, 4) or not age ≤ 70" = 'sex == "M" & k %in% c(1, 4) | !(age <= 70)',
  'seen < "2020-01-01"' = 'seen < "2020-01-01"', "smoker" = 'smoker == "yes"')

record <- function(ours, theirs, rows = d, named = FALSE, ...) {
  fit <- suppressWarnings(glm(as.formula(theirs), binomial, rows, control = glm.control(1e-14, 100)))
  cases <- fit$prior.weights
  entry <- list(formula = ours, ..., n = sum(cases),
                logLik = sum(cases * log(fit$fitted.values) * fit$y + cases * log(1 - fit$fitted.values) * (1 - fit$y)))
  if (named) entry$terms <- I(names(coef(fit)))
  if (!grepl("rcs", ours)) entry$estimates <- I(unname(coef(fit)))
  jsonlite::toJSON(entry, auto_unbox = TRUE, digits = I(12))
}
chosen <- "y ~ scale(age) + ns(x, 2) + bmi"
lines <- c(
  sapply(alike, function(text) record(text, text, named = TRUE)),
  mapply(record, names(same), same),
  mapply(function(ours, theirs) record(chosen, chosen, d[which(eval(parse(text = theirs), d)), ], where = ours),
         names(where), where))
writeLines(c("[", paste(lines, collapse = ",\n"), "]"), "forms.json")
