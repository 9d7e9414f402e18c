//! Bus errors and address errors.
//!
//! The crate starts these exceptions, but stacks their frame upside down, charges no time and
//! misses most double faults. So the frame is written here, as the chip does it:
//!
//! | offset from SSP | |
//! | --- | --- |
//! | 0 | the kind of access |
//! | 2 | its address |
//! | 6 | the opcode |
//! | 8 | SR |
//! | 10 | PC: the start of the instruction, where the chip gives up to 10 bytes more |

use coldstart_cpu::Bus;
use m68k::core::cpu::{FC_SUPERVISOR_DATA, SFLAG_SET};
use m68k::core::execute::RUN_MODE_NORMAL;
use m68k::core::memory::BusFault;
use m68k::{AddressBus, CpuCore};

use crate::pins::{ADDRESS_MASK, Failure, Pins};

const BUS_ERROR_VECTOR: u32 = 0x08;
const ADDRESS_ERROR_VECTOR: u32 = 0x0C;
const FRAME_SIZE: u32 = 14;
const ENTRY_CLOCKS: u32 = 50;

const ACCESS_READ: u32 = 0x10;
const ACCESS_NOT_INSTRUCTION: u32 = 0x08;

/// A fault while a fault was being taken.
pub(crate) struct DoubleFault;

impl From<BusFault> for DoubleFault {
    fn from(_: BusFault) -> Self {
        Self
    }
}

/// The kind of access, its address, the opcode, SR and PC.
type Frame = [u32; 5];

pub(crate) fn is_faulted(core: &CpuCore) -> bool {
    core.run_mode != RUN_MODE_NORMAL
}

/// To be called after every exception. If there was a fault, completes the entry to its handler.
#[cold]
pub(crate) fn finish<B: Bus>(core: &mut CpuCore, pins: &mut Pins<B>) -> Result<(), DoubleFault> {
    core.last_exception_vector = None;
    let failure = pins.failure.take();
    let frame = match (std::mem::take(&mut pins.frame).first_chunk(), failure) {
        (Some(&frame), _) => frame,
        (None, Some(failure)) => start_bus_error(core, failure),
        (None, None) => return Ok(()),
    };
    let [_, address, .., pc] = frame;
    let went_unanswered = failure.is_some_and(|failure| failure.address == address & ADDRESS_MASK);
    let vector = if address & 1 != 0 && !went_unanswered {
        ADDRESS_ERROR_VECTOR
    } else {
        BUS_ERROR_VECTOR
    };

    core.stopped = 0;
    core.run_mode = RUN_MODE_NORMAL;
    core.exception_processing = false;
    core.consume_without_prefetch = false;
    core.invalidate_prefetch();
    // A halted CPU shows the instruction that began it.
    core.pc = pc;
    pins.bus.spend(ENTRY_CLOCKS);

    write_frame(pins, even(core.sp())?, frame)?;
    let handler = even(pins.try_read_long(vector)?)?;
    pins.try_read_long(handler)?;
    core.pc = handler;
    Ok(())
}

/// The crate gives up on a bus error during any exception, such as a TRAP whose vector leads
/// nowhere. The chip takes it.
fn start_bus_error(core: &mut CpuCore, failure: Failure) -> Frame {
    core.set_sr_noint_nosp(core.sr_save);
    core.dar = core.dar_save;
    core.set_s_flag(SFLAG_SET);
    core.t1_flag = 0;
    core.set_sp(core.sp().wrapping_sub(FRAME_SIZE));
    let direction = if failure.write { 0 } else { ACCESS_READ };
    let access = direction | ACCESS_NOT_INSTRUCTION | FC_SUPERVISOR_DATA;
    [
        access,
        failure.address,
        core.ir,
        core.sr_save.into(),
        core.ppc,
    ]
}

fn write_frame<B: Bus>(pins: &mut Pins<B>, stack: u32, frame: Frame) -> Result<(), BusFault> {
    let [access, address, opcode, sr, pc] = frame;
    pins.try_write_long(stack.wrapping_add(10), pc)?;
    pins.try_write_word(stack.wrapping_add(8), sr as u16)?;
    pins.try_write_word(stack.wrapping_add(6), opcode as u16)?;
    pins.try_write_long(stack.wrapping_add(2), address)?;
    pins.try_write_word(stack, access as u16)
}

fn even(address: u32) -> Result<u32, DoubleFault> {
    if address & 1 == 0 {
        Ok(address)
    } else {
        Err(DoubleFault)
    }
}
