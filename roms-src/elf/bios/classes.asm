; Kinds of character. Each test takes D, keeps it, and sets DF=1 for yes.

BIOS_LOWER_CASE equ     $20

; Sets DF=1 if D is within the range. A lower D wraps round, to above it.
bios_within macro first, last
        smi     \first
        sdi     \last-\first
        endm

bios_isnum:
        plo     re
        bios_within '0', '9'
        glo     re
        retn

bios_isalnum:
        call    bios_isnum
        jnf     bios_isalpha
        retn

bios_isalpha:
        plo     re
        ori     BIOS_LOWER_CASE
        bios_within 'a', 'z'
        glo     re
        retn

bios_ishex:
        call    bios_isnum
        jdf     .done
        plo     re
        ori     BIOS_LOWER_CASE
        bios_within 'a', 'f'
        glo     re
.done:  retn

; Anything but a letter or a digit.
bios_isterm:
        call    bios_isalnum
        plo     re
        shlc                            ; DF goes through bit 0, and is flipped there
        xri     1
        shr
        glo     re
        retn
