; Every variable of the interpreter. $F0-$FF and $0300-$03FF are the user's.

USER_ZERO_PAGE          equ     $F0
USER_PAGE               equ     $0300

        ram     BOARD_ZERO_PAGE_END
; The dispatcher, copied from dispatcher_image.
next:                   ds      1       ; goes on at the byte after Y
fetch:                  ds      1       ; goes on at Y
ip:                     ds      2       ; the page of code; the low byte stays 0
        ds      3
dispatch_vector:        ds      2
DISPATCHER_SIZE         equ     *-next
pc:                     ds      1       ; Y, while an operation uses that register or may fail

; The accumulator and the second operand. Their bytes run from the least significant up.
acc_guard:              ds      1
acc_0:                  ds      1
acc_1:                  ds      1
acc_2:                  ds      1
acc_e:                  ds      1
acc_e_high:             ds      1
acc_sign:               ds      1
WIDE_SIZE               equ     *-acc_guard
arg_guard:              ds      1
arg_0:                  ds      1
arg_1:                  ds      1
arg_2:                  ds      1
arg_e:                  ds      1
arg_e_high:             ds      1
arg_sign:               ds      1

; Arithmetic.
sum_squares_low:        ds      2       ; four pointers that set_multiplier aims
sum_squares_high:       ds      2
difference_squares_low: ds      2
difference_squares_high: ds      2
product:                ds      6
partial:                ds      5
kept:                   ds      WIDE_SIZE ; a wide number put aside
power_base:             ds      WIDE_SIZE
power_exponent:         ds      WIDE_SIZE
power_sign:             ds      1
power_bits:             ds      1
terms:                  ds      2       ; of a polynomial
terms_left:             ds      1
terms_alternate:        ds      1
whole_part:             ds      1       ; a binary exponent, or a quadrant
random_state:           ds      4
random_last:            ds      3

; Conversion between text and numbers.
big_size:               ds      1
big_carry:              ds      1
big_inexact:            ds      1       ; not 0 once something has been cut off
big_fives:              ds      1
scan:                   ds      2       ; the text being read
scan_end:               ds      1
scan_start:             ds      1
scan_spaces:            ds      1       ; bit 7: spaces may follow the point and the exponent's sign
scan_digits:            ds      1
scan_point:             ds      1       ; bit 7: the point has been passed
scan_any:               ds      1
decimal_exponent:       ds      2
binary_exponent:        ds      1
first_digit:            ds      1
last_digit:             ds      1

; Memory.
program_end:            ds      2       ; the end marker
parked:                 ds      2       ; see editor/parking.asm
last_line:              ds      2       ; a line from which find_line may start
arena_top:              ds      2
heap_bottom:            ds      2
heap_top_page:          ds      1
fresh_length:           ds      1       ; of the lowest block if no string owns it, else 0
block:                  ds      2       ; what the arena has just given
size:                   ds      2       ; how much to ask it for
collect_from:           ds      2
collect_to:             ds      2
collect_end:            ds      2
collect_owner:          ds      2
collect_length:         ds      1
collect_live:           ds      1

; The running program.
phase:                  ds      1
is_compiled:            ds      1
break_countdown:        ds      1
value_top:              ds      1
control_top:            ds      1
forgotten_batches:      ds      1       ; of GOSUB records
on_countdown:           ds      1
call_depth:             ds      1
caller:                 ds      2       ; the code that called the outermost function
restart:                ds      2       ; the start of the INPUT or WAIT in progress
continue_at:            ds      2       ; high byte 0 if CONT cannot
element:                ds      2       ; the value being fetched or stored
record:                 ds      2       ; the body of a name
subscripts:             ds      1
index:                  ds      2
column:                 ds      2
data_line:              ds      2       ; where the search for DATA goes on
data_text:              ds      2
data_at:                ds      1
data_left:              ds      1       ; not 0 if data_text has another item
first_data_line:        ds      2       ; high byte 0 until it is known
input_at:               ds      1
input_left:             ds      1
input_asked:            ds      1
item_start:             ds      1
item_follows:           ds      1
wait_flip:              ds      1

; The compiler.
line:                   ds      2
text:                   ds      2
at:                     ds      1       ; the place in text
code:                   ds      2
last_op:                ds      2
skip_chain:             ds      2       ; the jumps to the end of this line
code_link:              ds      2
fixups_top:             ds      2
name_free:              ds      2       ; low byte 0 if a new page is needed
name_key:               ds      KEY_SIZE
name_kind               equ     name_key+3
name_chain:             ds      1
free_slot:              ds      1
operand_top:            ds      1
operator_top:           ds      1
acc_owner:              ds      1       ; the operand that is in the accumulator, or 0
temporaries:            ds      1
left_slot:              ds      1
right_slot:             ds      1
pair_op:                ds      1
pair_reversed:          ds      1
argument_count:         ds      1
function_op:            ds      1
function_shape:         ds      1

; The editor.
mode:                   ds      1
line_length:            ds      1
line_overflow:          ds      1
line_number:            ds      2
raw_line:               ds      2
token_count:            ds      1
token_data:             ds      1
list_last:              ds      2
load_end:               ds      2
list_to_tape:           ds      1       ; bit 7

; For any routine, between its calls of others.
source:                 ds      2
target:                 ds      2
temp:                   ds      2
message:                ds      2
        assert  * <= USER_ZERO_PAGE
        endram

        ram     BOARD_RAM_END
big:                    ds      BIG_CAPACITY
digits:                 ds      DECIMAL_PLACES
digits_below:           ds      DECIMAL_PLACES
digits_above:           ds      DECIMAL_PLACES
number_text:            ds      16
operators:              ds      COMPILER_STACK_SIZE
        assert  * <= USER_PAGE
        endram

        ram     USER_PAGE+$100
; Numeric variables, constants and temporaries: a byte in each of these pages.
slot_0:                 ds      256
slot_1:                 ds      256
slot_2:                 ds      256
slot_e:                 ds      256
slot_loop:              ds      256     ; the newest control record on this variable; 0 if unknown

; The control stack, from record 1 to control_top.
control_slot:           ds      256
control_offset:         ds      256
control_page:           ds      256
limit_0:                ds      256
limit_1:                ds      256
limit_2:                ds      256
limit_e:                ds      256
step_0:                 ds      256
step_1:                 ds      256
step_2:                 ds      256     ; of an integer step: 0 if it is 1 and the limit is an integer
step_e:                 ds      256
CONTROL_PAGES           equ     hi(*-control_slot)

; The value stack, from entry 1 to value_top.
value_0:                ds      VALUE_STACK_SIZE
value_1:                ds      VALUE_STACK_SIZE
value_2:                ds      VALUE_STACK_SIZE
value_e:                ds      VALUE_STACK_SIZE
string_low              equ     value_0
string_high             equ     value_1
string_length           equ     value_2

chain_low:              ds      2*NAME_CHAINS
chain_high:             ds      2*NAME_CHAINS
operand_slot:           ds      COMPILER_STACK_SIZE
operand_kind:           ds      COMPILER_STACK_SIZE
; While code runs, these tell whose value an entry of the value stack is keeping during a call of FN:
; a slot, with a high byte of 0; or a string variable's address; or 0 for nobody's.
lender_low              equ     operand_slot
lender_high             equ     operand_kind
        assert  VALUE_STACK_SIZE <= COMPILER_STACK_SIZE

line_buffer:            ds      256
token_buffer:           ds      256
direct_code:            ds      512
program:
        assert  lo(direct_code) == 0
        endram
