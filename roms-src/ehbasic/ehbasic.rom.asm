; The ROM of the ehbasic board.

        cpu     68000

        include "firmware.asm"
        include "../../basic-asm/ehbasic/ehbasic.asm"
