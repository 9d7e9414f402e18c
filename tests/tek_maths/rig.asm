; The Tektronix's number routines alone, for tests that call them one at a time.

        cpu     68000
MODEL   equ     4052

        org     $1000
returned:
        bra.s   returned
basic_error:
        bra.s   basic_error

        include "../../basic-asm/tek4050/maths/maths.asm"
