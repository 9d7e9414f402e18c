; The Elf's ROM with Rc/Basic level 2.

        cpu     1802

LEVEL   equ     2

        include "firmware.asm"
        include "../../basic-asm/rcbasic/rcbasic.asm"
