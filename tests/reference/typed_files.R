# Writes one small table as SPSS, Stata and SAS files into tests/data/typed, with its plain twin
# ward.csv, and prints what R makes of it. Run from the project's root. Needs haven, and the
# readstat command for the portable file.
library(haven)
set.seed(18)
n <- 80
path <- function(name) file.path("tests/data/typed", name)

plain <- data.frame(
  stage = rep(1:3, length.out = n),
  age = round(runif(n, 40, 90)),
  pain = sample(0:10, n, replace = TRUE),
  site = rep(c("Zürich", "Bern", "Genève", "Bern"), length.out = n),
  admitted = as.Date("2024-02-27") + 3 * (seq_len(n) - 1),
  seen = as.POSIXct("2024-02-29 13:05:00", tz = "UTC") + 3600 * (seq_len(n) - 1),
  clock = hms::hms(seconds = 30600 + 60 * (seq_len(n) - 1))
)
plain$risk <- round(plogis(-4 + 0.04 * plain$age + 0.5 * plain$stage), 4)
plain <- cbind(died = rbinom(n, 1, plain$risk), plain)
plain$stage[c(2, 20, 41)] <- NA
plain$age[c(3, 50)] <- NA
plain$site[4] <- ""
write.csv(plain, path("ward.csv"), row.names = FALSE, na = "")

stages <- c(Low = 1, Medium = 2, High = 3)
coded <- function(values, code) ifelse(is.na(values), code, values)
stata <- plain
stata$died <- labelled(plain$died, c(Alive = 0, Died = 1), label = "Died in hospital")
stata$pain <- labelled(plain$pain, c(None = 0, Worst = 10))
spss <- stata
stata$stage <- labelled(coded(plain$stage, tagged_na("a")), c(stages, Unknown = tagged_na("a")))
stata$clock <- NULL
spss$stage <- labelled_spss(coded(plain$stage, 9), c(stages, Unknown = 9), na_values = 9)
spss$age <- labelled_spss(coded(plain$age, 999), c(Refused = 999), na_range = c(900, 999))

write_sav(spss, path("ward.sav"), compress = "byte")
write_sav(spss, path("ward-plain.sav"), compress = "none")
write_sav(spss, path("ward.zsav"), compress = "zsav")
write_dta(stata, path("ward.dta"), version = 14)
write_dta(stata, path("ward-old.dta"), version = 8)
sas <- plain
attr(sas$died, "label") <- "Died in hospital"
sas$age <- coded(plain$age, tagged_na("Z"))
write_sas(sas, path("ward.sas7bdat"))
write_xpt(sas, path("ward.xpt"), version = 5)
write_xpt(sas, path("ward-8.xpt"), version = 8, name = "ward")

# A portable file has names in capitals, and no accents.
portable <- spss[c("died", "stage", "age", "pain", "risk")]
names(portable) <- toupper(names(portable))
staged <- tempfile(fileext = ".sav")
write_sav(portable, staged)
unlink(path("ward.por"))
system2("readstat", c(staged, path("ward.por")))

# Outcomes that are labelled in other ways.
write_sav(data.frame(
  factor01 = factor(plain$died),
  yes_first = labelled(2 - plain$died, c(Yes = 1, No = 2)),
  survived = labelled(1 - plain$died, c(Dead = 0, Alive = 1)),
  twice = labelled(rep(1:3, length.out = n), c(Other = 1, Main = 2, Other = 3)),
  risk = plain$risk
), path("outcomes.sav"))

options(digits = 12)
print(coef(glm(died ~ age + factor(stage) + pain, binomial, plain)))
print(coef(glm(died ~ as.numeric(admitted), binomial, plain)))
print(c(events = sum(plain$died), expected = sum(plain$risk)))
