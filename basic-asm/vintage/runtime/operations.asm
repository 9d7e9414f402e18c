; The byte code. An opcode is the offset of its handler's address in this table.
;
; "pair" stands for two opcodes. With the first, the left operand is the accumulator and a slot
; follows for the right one. With the second, two slots follow.

operation macro   name, handler
OP_\name                equ     *-operations
        dw      \handler
        endm

pair    macro   name, handler
        operation \name, \handler
        dw      \{handler}_slots
        endm
BOTH_SLOTS              equ     2       ; from the first opcode of a pair to the second

LONGEST_OPERATION       equ     7

        align   256
operations:
        operation PAGE, op_page         ; page
        operation LOAD, op_load         ; slot
        operation STORE, op_store       ; slot
        operation BYTE, op_byte         ; value
        operation NUMBER, op_number     ; value (4)
        operation LOAD_FAR, op_load_far ; variable
        operation STORE_FAR, op_store_far ; variable
        operation PUSH, op_push         ; slot

        pair    ADD, op_add
        pair    SUBTRACT, op_subtract
        pair    MULTIPLY, op_multiply
        pair    DIVIDE, op_divide
        pair    POWER, op_power
        pair    AND, op_and
        pair    OR, op_or
        pair    COMPARE, op_compare     ; outcomes
        pair    JUMP_IF, op_jump_if     ; outcomes, code
        operation SUBTRACT_FROM, op_subtract_from ; slot
        operation AND_REVERSED, op_and_reversed ; slot
        operation OR_REVERSED, op_or_reversed ; slot
        operation NEGATE, op_negate

        operation FIND_1, op_find_1     ; array
        operation FIND_1_SLOT, op_find_1_slot ; slot, array
        pair    FIND_2, op_find_2       ; array
        operation FIND, op_find         ; array, rank
        operation DIM, op_dim           ; array, rank
        operation FETCH, op_fetch
        operation PUT, op_put           ; slot

        operation TEXT, op_text         ; address, length
        operation LOAD_STRING, op_load_string ; variable
        operation STORE_STRING, op_store_string ; variable
        operation FETCH_STRING, op_fetch_string
        operation PUT_STRING, op_put_string
        operation JOIN, op_join
        operation ORDER, op_order

        operation JUMP, op_jump         ; code
        operation GOSUB, op_gosub       ; code
        operation RETURN, op_return
        operation ON, op_on
        operation ON_JUMP, op_on_jump   ; code
        operation ON_GOSUB, op_on_gosub ; code
        pair    FOR, op_for             ; slot
        operation NEXT, op_next         ; slot, variable
        operation NEXT_ANY, op_next_any
        operation END, op_end
        operation FINISH, op_finish
        operation ERROR, op_error       ; routine
        operation BAD_TARGET, op_bad_target ; kind, digits, code
        operation MARK, op_mark

        operation DEF, op_def           ; function, parameters, code to go on at
        operation CALL_FN, op_call_fn   ; function, arguments
        operation SAVE_SLOT, op_save_slot ; slot
        operation RESTORE_SLOT, op_restore_slot ; slot
        operation FLOOR_ARGUMENT, op_floor_argument ; depth
        operation SWAP_NUMBER, op_swap_number ; depth, slot
        operation SWAP_STRING, op_swap_string ; depth, variable
        operation RETURN_NUMBER, op_return_number ; parameters
        operation RETURN_STRING, op_return_string ; parameters

        operation PRINT_NUMBER, op_print_number
        operation PRINT_STRING, op_print_string
        operation PRINT_TAB, op_print_tab
        operation PRINT_SPC, op_print_spc
        operation PRINT_COMMA, op_print_comma
        operation PRINT_LINE, op_print_line
        operation INPUT, op_input       ; kind, the next such operation or 0
        operation INPUT_END, op_input_end
        operation READ, op_read         ; kind
        operation GET, op_get           ; kind
        operation RESTORE, op_restore
        operation RESTORE_LINE, op_restore_line ; line

        operation ABS, op_abs
        operation ASC, op_asc
        operation ATN, op_atn
        operation CHR, op_chr
        operation COS, op_cos
        operation EXP, op_exp
        operation FRE, op_fre
        operation INT, op_int
        operation LEFT, op_left
        operation LEN, op_len
        operation LOG, op_log
        pair    MID, op_mid
        operation PEEK, op_peek
        operation POS, op_pos
        operation RIGHT, op_right
        operation RND, op_rnd
        operation SGN, op_sgn
        operation SIN, op_sin
        operation SPC, op_spc
        operation SQR, op_sqr
        operation STR, op_str
        operation TAB, op_tab
        operation TAN, op_tan
        pair    USR, op_usr
        operation VAL, op_val

        pair    POKE, op_poke
        pair    WAIT, op_wait
        operation WAIT_FLIP, op_wait_flip
        operation RANDOMIZE, op_randomize
        operation LIST, op_list         ; first and last line numbers
        operation RUN, op_run
        operation RUN_FROM, op_run_from ; digits
        operation CONT, op_cont
        operation NEW, op_new
        operation SAVE, op_save
        operation LOAD_FILE, op_load_file
        assert  *-operations <= 256

; Runs at `next`, in zero page, where it can change its own operands.
dispatcher_image:
        iny
        lda     a:0,y
        sta     dispatch_vector
        jmp     (operations)
        assert  *-dispatcher_image == DISPATCHER_SIZE
