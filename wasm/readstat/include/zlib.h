// The one function of zlib that ReadStat's readers call. The host inflates.
#pragma once

#define Z_OK 0
typedef unsigned long uLongf;

int uncompress(unsigned char* target, uLongf* targetLength, const unsigned char* source, uLongf sourceLength);
