; The byte code: every operation, where it runs, and how LIST shows it.
;
; An operation's code is the low byte of its address in the HOT page, so `lda ip, plo pc`
; runs the next one. Rarer operations are OP_COLD and then an address in the COLD page.
; Four more pages, indexed alike, give each operation's token and kind of operand.

; Kinds of operand. The low two bits are the size.
OPERAND_SIZE    equ     3
COUNTED         equ     3               ; the size of: a length, that many bytes, and a zero
K_NONE          equ     0
K_BYTE          equ     $10 + 1         ; a number
K_SLOT          equ     $20 + 1         ; a variable
K_SLOT_EQUALS   equ     $30 + 1         ; a variable, listed with = after it
K_TOKEN         equ     $40 + 1         ; a token, only there to be listed
K_STRAY         equ     $50 + 1         ; a character, likewise
K_NUMBER        equ     $10 + 2
K_FAR           equ     $20 + 2         ; a variable's offset in the name table
K_SKIP          equ     $30 + 2         ; the distance to the line's end
K_LINK          equ     $40 + 2         ; the address of a line's code
K_STRING        equ     $10 + COUNTED
K_REMARK        equ     $20 + COUNTED

UNLISTED        equ     0

        align   256
HOT             equ     *
COLD            equ     HOT + $100
TO_TOKEN        equ     $200            ; from an operation's address to its token
TO_KIND         equ     $400

; Names the operation that starts here. Cold ones have values from 256 up.
operation macro name, shown, kind
\name   equ     * - HOT
        org     HOT + \name + TO_TOKEN
        db      \shown
        org     HOT + \name + TO_KIND
        db      \kind
        org     HOT + \name
        endm

; An operation that runs elsewhere, and comes back to `next`.
routed  macro   name, shown, kind, routine
        operation \name, \shown, \kind
        lbr     \routine
        endm

dispatch macro
        lda     ip
        plo     pc
        endm

; Operations that are only there to be listed.
        operation OP_TOKEN, UNLISTED, K_TOKEN
        inc     ip
        operation OP_OPEN, '(', K_NONE
next:   dispatch
        operation OP_CLOSE, ')', K_NONE
        dispatch
        operation OP_IF, T_IF, K_NONE
        dispatch
        operation OP_PRINT, T_PRINT, K_NONE
        dispatch
        operation OP_SEMICOLON, SEMICOLON, K_NONE
        dispatch

; Statements start here, with a look at the IN button.
        operation OP_LINE, UNLISTED, K_NONE
        rept    LINE_HEADER - 1
        inc     ip
        endr
        operation OP_COLON, ':', K_NONE
next_statement:
        b4      .pressed
        dispatch
.pressed:
        lbr     break_error

; acc = a small constant
        operation OP_BYTE, UNLISTED, K_BYTE
        lda     ip
        plo     acc
        ldi     0
        phi     acc
        dispatch

; acc = a variable
        operation OP_VARIABLE, UNLISTED, K_SLOT
        lda     ip
        plo     var
        lda     var
        phi     acc
        ldn     var
        plo     acc
        dispatch

; acc = a variable's address
        operation OP_ADDRESS, UNLISTED, K_SLOT
        lda     ip
        plo     acc
        ghi     var
        phi     acc
        dispatch

; acc = the word at acc
        operation OP_FETCH, UNLISTED, K_NONE
        lda     acc
        plo     tmp
        ldn     acc
        plo     acc
        glo     tmp
        phi     acc
        dispatch

; target = a variable's address
        operation OP_ASSIGN, UNLISTED, K_SLOT_EQUALS
        lda     ip
        plo     target
        ghi     var
        phi     target
        dispatch

; target = acc
        operation OP_ASSIGN_AT, '=', K_NONE
        copy    target, acc
        dispatch

; Stores acc at target, which is left at the low byte.
        operation OP_STORE, UNLISTED, K_NONE
        ghi     acc
        str     target
        inc     target
        glo     acc
        str     target
        dispatch

; Pushes acc. The variants differ only in how they are listed.
        operation OP_PUSH_TOKEN, UNLISTED, K_TOKEN
        inc     ip
        operation OP_PUSH, UNLISTED, K_NONE
push_acc:
        push    acc
        dispatch
        operation OP_PUSH_PLUS, '+', K_NONE
        br      push_acc
        operation OP_PUSH_MINUS, '-', K_NONE
        br      push_acc
        operation OP_PUSH_TIMES, '*', K_NONE
        br      push_acc
        operation OP_PUSH_OVER, '/', K_NONE
        br      push_acc
        operation OP_PUSH_COMMA, COMMA, K_NONE
        br      push_acc

        operation OP_COLD, UNLISTED, K_NONE
        lda     ip
        lbr     run_cold

        routed  OP_NUMBER, UNLISTED, K_NUMBER, load_number

; An operator takes its right operand from a variable or a constant that follows it, or else
; (_POP) from acc, and then its left one from the stack.
        routed  OP_ADD_VARIABLE, '+', K_SLOT, plus.variable
        routed  OP_ADD_BYTE, '+', K_BYTE, plus.byte
        routed  OP_ADD_NUMBER, '+', K_NUMBER, plus.number
        routed  OP_ADD_POP, UNLISTED, K_NONE, plus.pop
        routed  OP_SUBTRACT_VARIABLE, '-', K_SLOT, minus.variable
        routed  OP_SUBTRACT_BYTE, '-', K_BYTE, minus.byte
        routed  OP_SUBTRACT_NUMBER, '-', K_NUMBER, minus.number
        routed  OP_SUBTRACT_POP, UNLISTED, K_NONE, minus.pop
        routed  OP_MULTIPLY_VARIABLE, '*', K_SLOT, multiply.variable
        routed  OP_MULTIPLY_BYTE, '*', K_BYTE, multiply_by_byte
        routed  OP_MULTIPLY_NUMBER, '*', K_NUMBER, multiply.number
        routed  OP_MULTIPLY_POP, UNLISTED, K_NONE, multiply.pop
        routed  OP_DIVIDE_VARIABLE, '/', K_SLOT, divide.variable
        routed  OP_DIVIDE_BYTE, '/', K_BYTE, divide_by_byte
        routed  OP_DIVIDE_NUMBER, '/', K_NUMBER, divide.number
        routed  OP_DIVIDE_POP, UNLISTED, K_NONE, divide.pop
        routed  OP_AND_NUMBER, T_AND, K_NUMBER, bitwise_and.number
        routed  OP_AND_POP, UNLISTED, K_NONE, bitwise_and.pop
        routed  OP_EQUAL_VARIABLE, '=', K_SLOT, equal.variable
        routed  OP_EQUAL_NUMBER, '=', K_NUMBER, equal.number
        routed  OP_EQUAL_POP, UNLISTED, K_NONE, equal.pop
        routed  OP_UNEQUAL_VARIABLE, T_UNEQUAL, K_SLOT, unequal.variable
        routed  OP_UNEQUAL_NUMBER, T_UNEQUAL, K_NUMBER, unequal.number
        routed  OP_UNEQUAL_POP, UNLISTED, K_NONE, unequal.pop
        routed  OP_LESS_VARIABLE, '<', K_SLOT, less.variable
        routed  OP_LESS_NUMBER, '<', K_NUMBER, less.number
        routed  OP_LESS_POP, UNLISTED, K_NONE, less.pop
        routed  OP_GREATER_VARIABLE, '>', K_SLOT, greater.variable
        routed  OP_GREATER_NUMBER, '>', K_NUMBER, greater.number
        routed  OP_GREATER_POP, UNLISTED, K_NONE, greater.pop
        routed  OP_AT_MOST_VARIABLE, T_AT_MOST, K_SLOT, not_greater.variable
        routed  OP_AT_MOST_NUMBER, T_AT_MOST, K_NUMBER, not_greater.number
        routed  OP_AT_MOST_POP, UNLISTED, K_NONE, not_greater.pop
        routed  OP_AT_LEAST_VARIABLE, T_AT_LEAST, K_SLOT, not_less.variable
        routed  OP_AT_LEAST_NUMBER, T_AT_LEAST, K_NUMBER, not_less.number
        routed  OP_AT_LEAST_POP, UNLISTED, K_NONE, not_less.pop

        routed  OP_THEN, T_THEN, K_SKIP, test_condition
        routed  OP_TEST, UNLISTED, K_SKIP, test_condition
        routed  OP_GOTO, T_GOTO, K_NUMBER, link_jump
        routed  OP_GOTO_LINKED, T_GOTO, K_LINK, goto_linked
        routed  OP_GOSUB, T_GOSUB, K_NUMBER, link_jump
        routed  OP_GOSUB_LINKED, T_GOSUB, K_LINK, gosub_linked
        routed  OP_RETURN, T_RETURN, K_NONE, return_from_gosub
        routed  OP_REM, T_REM, K_REMARK, skip_text
        routed  OP_FINISH, UNLISTED, K_NONE, finish
        routed  OP_STRING, UNLISTED, K_STRING, load_literal
        routed  OP_PRINT_NUMBER, UNLISTED, K_NONE, print_number
        routed  OP_PRINT_STRING, UNLISTED, K_NONE, print_string
        routed  OP_PRINT_LINE_END, UNLISTED, K_NONE, print_line_end
        if      LEVEL == 2
        routed  OP_NEXT, T_NEXT, K_NONE, next_innermost
        routed  OP_NEXT_VARIABLE, T_NEXT, K_SLOT, next_variable
        routed  OP_ELEMENT, ')', K_NONE, element_address
        routed  OP_STORE_STRING, UNLISTED, K_NONE, store_string
        routed  OP_ITEM_COMMA, COMMA, K_NONE, item_done
        endif

TO_LINKED       equ     OP_GOTO_LINKED - OP_GOTO
        assert  TO_LINKED == OP_GOSUB_LINKED - OP_GOSUB
        assert  * <= COLD, "the hot page is full"

        org     COLD
run_cold:
        plo     pc
        routed  OP_SYNTAX_ERROR, UNLISTED, K_NONE, syntax_error
        routed  OP_TOO_DEEP, UNLISTED, K_NONE, memory_error
        routed  OP_STRAY, UNLISTED, K_STRAY, syntax_error
        routed  OP_FAR_ADDRESS, UNLISTED, K_FAR, far_address
        routed  OP_NEGATE, UNLISTED, K_NONE, change_sign
        routed  OP_OR_POP, UNLISTED, K_NONE, bitwise_or
        routed  OP_GOTO_COMPUTED, UNLISTED, K_NONE, goto_computed
        routed  OP_GOSUB_COMPUTED, UNLISTED, K_NONE, gosub_computed
        routed  OP_END, T_END, K_NONE, finish
        routed  OP_RUN, T_RUN, K_NONE, run_program
        routed  OP_NEW, T_NEW, K_NONE, new_program
        routed  OP_PRINT_TAB, COMMA, K_NONE, print_tab
        routed  OP_PLOT_CHARACTER, UNLISTED, K_NONE, plot_character
        routed  OP_PLOT_CURSOR, UNLISTED, K_NONE, plot_cursor
        routed  OP_INPUT_NUMBER, UNLISTED, K_NONE, input_number
        routed  OP_DELIVER, UNLISTED, K_NONE, deliver
        routed  OP_POKE, UNLISTED, K_NONE, poke
        routed  OP_OUT, UNLISTED, K_NONE, write_port
        routed  OP_LIST_ALL, UNLISTED, K_NONE, list_all
        routed  OP_LIST_ONE, UNLISTED, K_NONE, list_one
        routed  OP_LIST_FROM, UNLISTED, K_NONE, list_from
        routed  OP_LIST_UP_TO, UNLISTED, K_NONE, list_up_to
        routed  OP_LIST_RANGE, UNLISTED, K_NONE, list_range
        routed  OP_SAVE, UNLISTED, K_NONE, save_program
        routed  OP_LOAD, UNLISTED, K_NONE, load_program
        routed  OP_PEEK, ')', K_NONE, peek
        routed  OP_RND, ')', K_NONE, random_below
        routed  OP_INP, ')', K_NONE, read_port
        routed  OP_FLG, ')', K_NONE, read_flags
        routed  OP_FRE, ')', K_NONE, free_memory
        routed  OP_USR, ')', K_NONE, usr
        routed  OP_USR_WITH, ')', K_NONE, usr_with_argument
        if      LEVEL == 2
        routed  OP_FOR, UNLISTED, K_NONE, open_unit_loop
        routed  OP_FOR_STEP, UNLISTED, K_NONE, open_loop
        routed  OP_NEXT_AT, UNLISTED, K_NONE, next_at
        routed  OP_ON_GOTO, T_GOTO, K_NONE, start_choice
        routed  OP_CHOICE, UNLISTED, K_NONE, try_choice
        routed  OP_DIM, ')', K_NONE, dimension
        routed  OP_AXIS, COMMA, K_NONE, scale_subscript
        routed  OP_ADD_SUBSCRIPT, UNLISTED, K_NONE, add_subscript
        routed  OP_DATA, T_DATA, K_SKIP, skip_to_line_end
        routed  OP_LAST_ITEM, UNLISTED, K_SKIP, last_item_done
        routed  OP_READ, UNLISTED, K_NONE, read_item
        routed  OP_RESTORE, UNLISTED, K_NONE, restore_all
        routed  OP_RESTORE_TO, UNLISTED, K_NONE, restore_to
        routed  OP_CLEAR, T_CLEAR, K_NONE, clear
        routed  OP_RANDOM, T_RANDOM, K_NONE, input_seed
        routed  OP_BYE, T_BYE, K_NONE, finish
        routed  OP_INPUT_STRING, UNLISTED, K_NONE, input_string
        routed  OP_JOIN, '+', K_NONE, start_join
        routed  OP_JOIN_POP, UNLISTED, K_NONE, finish_join
        routed  OP_COMPARE, UNLISTED, K_NONE, compare_strings
        routed  OP_ASC, ')', K_NONE, first_character
        routed  OP_LEN, ')', K_NONE, string_length
        routed  OP_VAL, ')', K_NONE, string_value
        routed  OP_CHR, ')', K_NONE, character_string
        routed  OP_STR, ')', K_NONE, number_string
        routed  OP_LEFT, ')', K_NONE, left_part
        routed  OP_RIGHT, ')', K_NONE, right_part
        routed  OP_MID, ')', K_NONE, middle_part
        endif
        assert  * <= COLD + $100, "the cold page is full"

        org     COLD + TO_KIND + $100
