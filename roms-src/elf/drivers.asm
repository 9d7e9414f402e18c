; The UART, the host port and the tape. Each routine keeps every register but D, DF and RE.0.

; Sends a byte unchanged.
; in:  D the byte
; out: D and DF are kept
driver_put:
        plo     re
        board_select UART_STATUS
.wait:  inp     BOARD_DATA_PORT
        ani     UART_MAY_SEND
        jz      .wait
        board_select UART_DATA
        glo     re
        board_write
        retn

; Waits for a key, with no echo and no report.
; out: D the key
driver_get:
        board_select UART_STATUS
.wait:  inp     BOARD_DATA_PORT
        ani     UART_HAS_KEY
        jz      .wait
        board_select UART_DATA
        inp     BOARD_DATA_PORT
        retn

; Tells the host port, if there is one, what the ROM is doing.
; in:  D a REPORT_ code
; out: D and DF are kept
driver_report:
        board_select HOST_REPORT
        board_write
        retn

; out: D the host port's MODE_ bits, or 0 without one
driver_mode:
        board_select HOST_MODE
; Reads the selected register of the host port.
; out: D its value, or 0 without a host port; DF is kept
driver_read_host:
        inp     BOARD_DATA_PORT
        plo     re
        board_select HOST_SIGNATURE
        inp     BOARD_DATA_PORT
        xri     HOST_PRESENT
        jnz     .absent
        glo     re
        retn
.absent:
        ldi     0
        retn

; Looks for the tape, at reset. An empty socket reads as READY, so this asks for what a drive
; must refuse: a file with no name.
driver_find_tape:
        bios_push rf
        bios_load rf, board_tape_mark
        ldi     0
        str     rf
        ldi     TAPE_NAME
        call    driver_tape_command
        ldi     TAPE_READ
        call    driver_tape_command
        xri     TAPE_BAD_NAME
        jz      .done
        ldi     BOARD_NO_TAPE
        str     rf
.done:  bios_pop rf
        ldi     TAPE_NAME               ; which clears the refusal
; in:  D a TAPE_ command
; out: D the status
driver_tape_command:
        board_select TAPE_CONTROL_REGISTER
        board_write
; out: D the status; TAPE_FAULT on a board without tape
driver_tape_status:
        bios_push rf
        bios_load rf, board_tape_mark
        ldn     rf
        plo     re
        bios_pop rf
        glo     re
        xri     BOARD_NO_TAPE
        jz      .absent
        board_select TAPE_CONTROL_REGISTER
        inp     BOARD_DATA_PORT
        retn
.absent:
        ldi     TAPE_FAULT
        retn

; out: DF=0 and D the file's next byte, or DF=1 if there is none
driver_tape_get:
        call    driver_tape_status
        smi     TAPE_READY+1
        jdf     .done
        board_select TAPE_DATA_REGISTER
        inp     BOARD_DATA_PORT
.done:  retn

; in:  D the next byte of the name or of the file
; out: D and DF are kept
driver_tape_put:
        board_select TAPE_DATA_REGISTER
        board_write
        retn
