; Strings of one character, and strings of spaces, point here and take no room in the heap.

        align   256
EVERY_CHARACTER:
        rept    256,character
        db      character
        endr
SPACES:                 ds      256,' '
