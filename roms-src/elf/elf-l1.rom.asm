; The Elf's ROM with Rc/Basic level 1.

        cpu     1802

LEVEL   equ     1

        include "firmware.asm"
        include "../../basic-asm/rcbasic/rcbasic.asm"
