# lackfit for R, over its command line. It needs jsonlite. MIT licence. See docs/embedding.md.
#
#   source("lackfit.R")
#   report <- analyze(frame, outcome = "died", prob = "risk", sample = "external")

# The report on a data frame, as a list. The options are the API's, as dfReduce or df_reduce.
# A refusal is an error of class lackfit_refusal, whose `detail` has the code and the remedies.
analyze <- local({
  sourced <- Filter(is.character, lapply(sys.frames(), function(frame) frame$ofile))
  here <- dirname(normalizePath(as.character(utils::tail(sourced, 1)), mustWork = FALSE))

  command <- function() {
    built <- file.path(c(here, "node_modules/lackfit/dist/clients"), "../cli/lackfit.cjs")
    paths <- c(Sys.getenv("LACKFIT"), built[file.exists(built)], Sys.which("lackfit"))
    path <- path.expand(paths[nzchar(paths)][1])
    if (is.na(path) || !file.exists(path)) {
      stop("lackfit was not found. Set LACKFIT to the path of dist/cli/lackfit.cjs.", call. = FALSE)
    }
    if (!endsWith(path, ".cjs")) return(shQuote(path))
    if (!nzchar(Sys.which("node"))) {
      stop("lackfit needs Node 20 or later, and node is not on the PATH.", call. = FALSE)
    }
    paste("node", shQuote(path))
  }

  # jsonlite would keep only 15 digits.
  cells <- function(x) {
    if (inherits(x, "difftime")) x <- as.numeric(x)
    if (is.logical(x)) return(I(as.vector(x)))
    if (!is.numeric(x) || inherits(x, "integer64")) return(I(utf8(as.character(x))))
    x <- as.double(unclass(x))
    text <- sprintf("%.17g", x)
    text[is.infinite(x)] <- '"Infinity"'
    text[is.na(x)] <- "null"
    structure(paste0("[", paste(text, collapse = ","), "]"), class = "json")
  }

  # In the C locale, R does not know that the text it read is UTF-8.
  utf8 <- function(text) {
    unmarked <- Encoding(text) == "unknown" & validUTF8(text)
    if (any(unmarked)) Encoding(text[unmarked]) <- "UTF-8"
    enc2utf8(text)
  }

  column <- function(name, x) {
    dates <- inherits(x, c("Date", "POSIXt"))
    if (dates) x <- format(as.POSIXlt(x), "%Y-%m-%dT%H:%M:%OS3")
    levels <- if (is.factor(x)) cells(levels(x)[!is.na(levels(x))])
    list(name = utf8(name), values = cells(x), levels = levels, dates = dates)
  }

  option <- function(value) {
    if (inherits(value, "formula")) value <- paste(trimws(deparse(value, 500)), collapse = " ")
    if (is.list(value)) return(unname(lapply(value, option)))
    if (anyNA(value)) stop("An option cannot be NA. Leave it out, or give NULL.", call. = FALSE)
    if (length(value) == 1 && is.numeric(value) && is.finite(value)) {
      return(structure(sprintf("%.17g", as.double(value)), class = "json"))
    }
    if (length(value) != 1) return(lapply(unname(value), option))
    if (is.logical(value)) value else utf8(as.character(value))
  }

  # The rows and options go down a pipe: only the answer is ever in a file.
  ask <- function(request) {
    files <- tempfile(c("answer", "errors"))
    on.exit(unlink(files))
    json <- jsonlite::toJSON(request, auto_unbox = TRUE, json_verbatim = TRUE, na = "null", null = "null")
    line <- paste(command(), "--client >", shQuote(files[1]), "2>", shQuote(files[2]))
    to <- pipe(line, "wb")
    tryCatch(writeLines(json, to, useBytes = TRUE), error = identity, finally = status <- close(to))
    if (!is.null(status) && status != 0) {
      stop(paste(c("lackfit failed.", readLines(files[2])), collapse = "\n"), call. = FALSE)
    }
    jsonlite::read_json(files[1], TRUE, simplifyDataFrame = FALSE, simplifyMatrix = FALSE)
  }

  refuse <- function(detail) {
    remedies <- vapply(detail$remedies, function(one) {
      paste0("  ", one$label, ": ", paste(deparse(one$options), collapse = ""))
    }, "")
    message <- paste(c(detail$message, remedies), collapse = "\n")
    stop(errorCondition(message, detail = detail, class = "lackfit_refusal"))
  }

  function(data = NULL, ...) {
    if (!is.null(data) && (!is.list(data) || is.null(names(data)))) {
      stop("The data must be a data frame, or a named list of columns.", call. = FALSE)
    }
    options <- list(...)
    if (sum(nzchar(unique(names(options)))) < length(options)) {
      stop('Name each option once, as in outcome = "died".', call. = FALSE)
    }
    columns <- if (!is.null(data)) unname(Map(column, names(data), data))
    answer <- ask(list(columns = columns, options = lapply(options, option)))
    if (!is.null(answer$refusal)) refuse(answer$refusal)
    structure(answer$report, class = "lackfit_report", text = answer$text, html = answer$html)
  }
})

print.lackfit_report <- function(x, ...) {
  cat(attr(x, "text"))
  invisible(x)
}

# For R Markdown and Quarto.
knit_print.lackfit_report <- function(x, ...) {
  if (!knitr::is_html_output(excludes = c("markdown", "gfm"))) return(print(x))
  knitr::asis_output(paste0("\n```{=html}\n", attr(x, "html"), "\n```\n"))
}

# For Jupyter.
repr_html.lackfit_report <- function(obj, ...) attr(obj, "html")

# Without these, the methods are found only if this file is sourced into the global environment.
.S3method("print", "lackfit_report", print.lackfit_report)
if (isNamespaceLoaded("knitr")) {
  registerS3method("knit_print", "lackfit_report", knit_print.lackfit_report, asNamespace("knitr"))
}
