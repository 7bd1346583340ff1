#include "signatures.h"

#include <string.h>

enum { ANY_LINE = -1 };

typedef struct Signature {
  int offset;
  size_t length;
  const char *bytes, *kind, *advice;
} Signature;

#define BYTES(literal) sizeof(literal) - 1, literal

static const char TO_DCD[] = "convert it to DCD first, as with 'mdconvert FILE -o NEW.dcd'";
static const char TO_PDB[] = "convert it to PDB or mmCIF first";
static const char NO_POSITIONS[] = "it has no positions, so give the PDB of its atoms";
static const char OPEN_DCD[] = "open it, unpacked, with lilt.dcd.open";

static const Signature SIGNATURES[] = {
    {0, BYTES("\x1f\x8b"), "compressed with gzip", "unpack it first, with 'gunzip FILE'"},
    {0, BYTES("\x1f\x9d"), "compressed with compress", "unpack it first, with 'gunzip FILE'"},
    {0, BYTES("BZh"), "compressed with bzip2", "unpack it first, with 'bunzip2 FILE'"},
    {0, BYTES("\xfd\x37zXZ"), "compressed with xz", "unpack it first, with 'unxz FILE'"},
    {0, BYTES("\x28\xb5\x2f\xfd"), "compressed with zstd", "unpack it first, with 'unzstd FILE'"},
    {0, BYTES("PK\x03\x04"), "compressed with zip", "unpack it first, with 'unzip FILE'"},
    {257, BYTES("ustar"), "a tar archive", "unpack it first, with 'tar xf FILE'"},
    {0, BYTES("\x54\0\0\0CORD"), "a DCD trajectory", OPEN_DCD},
    {0,
     BYTES("\0\0\0\x54"
           "CORD"),
     "a DCD trajectory", OPEN_DCD},
    {0, BYTES("\x54\0\0\0\0\0\0\0CORD"), "a DCD trajectory", OPEN_DCD},
    {0,
     BYTES("\0\0\0\0\0\0\0\x54"
           "CORD"),
     "a DCD trajectory", OPEN_DCD},
    {0, BYTES("\0\0\x07\xcb"), "a GROMACS XTC trajectory", TO_DCD},
    {0, BYTES("\0\0\x07\xe7"), "a GROMACS XTC trajectory", TO_DCD},
    {0, BYTES("\0\0\x07\xc9"), "a GROMACS TRR trajectory", TO_DCD},
    {0, BYTES("CDF\x01"), "a NetCDF trajectory", TO_DCD},
    {0, BYTES("CDF\x02"), "a NetCDF trajectory", TO_DCD},
    {0, BYTES("CDF\x05"), "a NetCDF trajectory", TO_DCD},
    {0, BYTES("\x89HDF"), "an HDF5 file", TO_DCD},
    {8, BYTES("VERSION "), "a GROMACS TPR run input", TO_PDB},
    {0, BYTES("PSF"), "a PSF topology", NO_POSITIONS},
    {0, BYTES("%VERSION"), "an Amber topology", NO_POSITIONS},
    {ANY_LINE, BYTES("@<TRIPOS>"), "a MOL2 file", TO_PDB},
    {0, BYTES("<?xml"), "XML", TO_PDB},
};

static bool matches(const Signature *signature, const char *bytes, size_t size) {
  for (size_t at = 0; at + signature->length <= size; at++) {
    bool begins_line = at == 0 || bytes[at - 1] == '\n';
    bool is_place = signature->offset == ANY_LINE ? begins_line : at == (size_t)signature->offset;
    if (is_place && memcmp(bytes + at, signature->bytes, signature->length) == 0) return true;
  }
  return false;
}

// Text may hold any word past its start, but no zero byte before it.
static bool is_in_text(const Signature *signature, const char *bytes) {
  return signature->offset > 0 && !memchr(bytes, 0, (size_t)signature->offset);
}

bool lilt_refuse_known_kind(const char *bytes, size_t size, lilt_error *error) {
  if (size > LILT_SIGNATURE_BYTES) size = LILT_SIGNATURE_BYTES;
  for (const Signature *known = SIGNATURES; known < SIGNATURES + LILT_COUNT(SIGNATURES); known++)
    if (matches(known, bytes, size) && !is_in_text(known, bytes))
      return LILT_FAIL(error, "it is %s; %s", known->kind, known->advice);
  return true;
}
