// Where ReadStat 1.1.9 differs from the formats. Each mend is [file, a text that occurs once, its replacement].

const sav = "spss/readstat_sav_read.c";

export const mends = [
  // A binary strL's bytes must be passed over.
  [
    "stata/readstat_dta_read.c",
    "if (strl.type != DTA_GSO_TYPE_ASCII)\n",
    "if (strl.type != DTA_GSO_TYPE_ASCII && io->seek(strl.len, READSTAT_SEEK_CUR, io->io_ctx) != -1)\n",
  ],
  // Format 119 has three bytes for a strL's variable and five for its row.
  ["stata/readstat_dta.c", "ctx->strl_v_len = 2;", "ctx->strl_v_len = ds_format > 118 ? 3 : 2;"],
  [
    "stata/readstat_dta_read.c",
    "} else if (ctx->strl_v_len == 4) {",
    `} else if (ctx->strl_v_len == 3) {
        int big = ctx->endianness == READSTAT_ENDIAN_BIG;
        for (int k = 0; k < 3; k++) strl.v = strl.v << 8 | vo_bytes[big ? k : 2 - k];
        for (int k = 0; k < 5; k++) strl.o = strl.o << 8 | vo_bytes[big ? 3 + k : 7 - k];
    } else if (ctx->strl_v_len == 4) {`,
  ],
  // SPSS 21 writes LO as the system-missing value, which arrives as NaN.
  [
    "readstat_value.c",
    "if (fp_value >= lo && fp_value <= hi)",
    "if (!(fp_value < lo) && fp_value <= hi)",
  ],
  // Record 7.20 names the encoding, and goes before the code page, which may be 0.
  [sav, "if (src_charset == NULL) {", "if (src_charset == NULL && record.character_code != 0) {"],
  [
    sav,
    "if (subtype == SAV_RECORD_SUBTYPE_INTEGER_INFO) {",
    `static char named[64];
    if (subtype == 20 && data_len > 0 && data_len < sizeof(named)) {
        memset(named, 0, sizeof(named));
        io->read(named, data_len, io->io_ctx);
        ctx->input_encoding = named;
    } else if (subtype == SAV_RECORD_SUBTYPE_INTEGER_INFO) {`,
  ],
  // Where the rows are not counted, only a part of one shows that the file was cut.
  [
    sav,
    "if ((bytes_read = io->read(buffer, buffer_len, io->io_ctx)) != buffer_len)\n",
    `bytes_read = io->read(buffer, buffer_len, io->io_ctx);
    if (bytes_read > 0 && bytes_read < buffer_len) retval = READSTAT_ERROR_READ;
    if (bytes_read != buffer_len)\n`,
  ],
  [
    sav,
    "if (buffer_used == -1 || buffer_used == 0 || (buffer_used % 8) != 0)\n",
    `if (buffer_used % 8 != 0 || (buffer_used == 0 && uncompressed_offset > 0)) retval = READSTAT_ERROR_READ;
    if (buffer_used == 0 || retval != READSTAT_OK)\n`,
  ],
  // A portable file's letters outside ASCII stay bytes, for the host to decode.
  [
    "spss/readstat_por.c",
    "if (codepoint == 0) {",
    `if (input[i] > 0x7F && (codepoint == 0 || codepoint > 0x7F) && offset < output_len) {
        output[offset++] = input[i];
        continue;
    }
    if (codepoint == 0) {`,
  ],
];
