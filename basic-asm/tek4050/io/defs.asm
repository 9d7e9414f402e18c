; Addresses, error numbers and variables of input and output.

; Primary addresses.
LAST_BUS_DEVICE         equ     30
DEVICE_KEYBOARD         equ     31
DEVICE_SCREEN           equ     32
DEVICE_TAPE             equ     33
DEVICE_DATA             equ     34
DEVICE_RESERVED         equ     35
DEVICE_PROCESSOR        equ     37
LAST_DEVICE             equ     255

; Secondary addresses.
IO_STATUS               equ     0
IO_SAVE                 equ     1
IO_CLOSE                equ     2
IO_OLD                  equ     4
IO_KILL                 equ     7
IO_PRINT                equ     12
IO_INPUT                equ     13
IO_READ                 equ     14
IO_WRITE                equ     15
IO_LIST                 equ     19
IO_GIN                  equ     24
IO_COMMAND              equ     26
IO_FIND                 equ     27
IO_MARK                 equ     28
IO_SECRET               equ     29
IO_NO_SECONDARY         equ     32

IO_ERROR_BYTE           equ     13
IO_ERROR_NO_ARRAY       equ     18
IO_ERROR_UNIT           equ     20
IO_ERROR_RANGE          equ     27
IO_ERROR_UNDEFINED      equ     36
IO_ERROR_NO_ROM_PACK    equ     37
IO_ERROR_END_OF_FILE    equ     48
IO_ERROR_LONG_LINE      equ     50
IO_ERROR_NOT_FOUND      equ     52
IO_ERROR_TAPE_READ      equ     53
IO_ERROR_END_OF_TAPE    equ     54
IO_ERROR_TAPE_ACCESS    equ     55
IO_ERROR_PROTECTED      equ     56
IO_ERROR_NO_TAPE        equ     57
IO_ERROR_NO_PROGRAM     equ     59
IO_ERROR_OPEN_FILE      equ     61
IO_ERROR_ITEM           equ     63
IO_ERROR_LONG_STRING    equ     64
IO_ERROR_ADDRESS        equ     66
IO_ERROR_DEVICE         equ     67
IO_ERROR_BUS            equ     69
IO_ERROR_ABOVE_65535    equ     96

IO_END_MARK             equ     $FF
IO_MAX_VALUES           equ     3
IO_BUFFER_SIZE          equ     1024

; A way to use a device: the routines behind the channel.
;   put    D0.B a byte; keeps every register but D0
;   value  D0:D1 a number of PRINT; 0 if the device wants it as text
;   get    out: D0.B a byte, or carry set at the end; keeps every register but D0
;   close  ends the transfer
;   abort  the same after an error; keeps every register but D0-D2
channel_kind macro put, value, get, close, abort
        dc.l    \put,\value,\get,\close,\abort
        endm

; Goes on at the address in a variable.
jump_through macro variable
        move.l  \variable,-(sp)
        rts
        endm

        ram     $900
channel_put:            ds.l    1               ; these five as in channel_kind
channel_value:          ds.l    1
channel_get:            ds.l    1
channel_close:          ds.l    1
channel_abort:          ds.l    1
channel_primary:        ds.w    1
channel_secondary:      ds.w    1
channel_is_in_record:   ds.b    1               ; more of the record is still to be read
channel_is_at_end:      ds.b    1
channel_saw_eoi:        ds.b    1               ; with the byte just read
channel_is_dead:        ds.b    1               ; it has timed out
channel_next:           ds.l    1               ; what has been read of a record but not yet taken
channel_limit:          ds.l    1
channel_value_count:    ds.w    1
channel_values:         ds.l    IO_MAX_VALUES

input_delimiters:       ds.l    1               ; the address of the three in force
percent_delimiters:     ds.b    3
list_indent:            ds.b    1
sends_line_feeds:       ds.b    1
finds_headers:          ds.b    1

bus_remote:             ds.b    1               ; GPIB_REN or 0
bus_address_is_due:     ds.b    1
bus_holds_byte:         ds.b    1
bus_held_byte:          ds.b    1
        even
bus_time_limit:         ds.w    1               ; in milliseconds; 0 is none
poll_time_limit:        ds.w    1

io_number_text:         ds.b    NUMBER_TEXT_SIZE
        even
io_buffer:              ds.b    IO_BUFFER_SIZE
io_variables_end:
        endram
        assert  io_variables_end<=$E00,"the variables of io/ overflow"
