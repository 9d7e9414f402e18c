; The ROM of the vintage machine: Vintage BASIC, and the firmware in the last two pages.

        cpu     6502

        include "board.asm"

        org     BOARD_ROM_START
        include "../../basic-asm/vintage/vintage.asm"

        org     BOARD_FIRMWARE_START
        include "firmware.asm"
