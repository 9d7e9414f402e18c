use coldstart_devices::console::{Mode, Wait};
use coldstart_devices::tape::Tape;

use crate::rig::Elf;
use crate::{OTHER, TEXT};

const BOARD_PUT: u16 = 0xFEE0;
const BOARD_GET: u16 = 0xFEE3;
const BOARD_REPORT: u16 = 0xFEE6;
const BOARD_MODE: u16 = 0xFEE9;
const BOARD_TAPE_COMMAND: u16 = 0xFEEC;
const BOARD_TAPE_GET: u16 = 0xFEEF;
const BOARD_TAPE_PUT: u16 = 0xFEF2;
const F_READ: u16 = 0xFF06;
const F_INITCALL: u32 = 0xFF3F;
const F_FREEMEM: u16 = 0xFF57;
const F_GETDEV: u16 = 0xFF81;
const F_CALL: u32 = 0xFFE0;
const F_RETURN: u32 = 0xFFF1;
const F_VERSION: u32 = 0xFFF9;

const REPORT_PROMPT: u32 = 1;
const NAME: u32 = 1;
const READ: u32 = 2;
const WRITE: u32 = 3;
const CLOSE: u32 = 4;
const READY: u32 = 0;
const NOT_FOUND: u32 = 2;
const FAULT: u32 = 4;

#[test]
fn reset_sets_up_scrt_and_echo_and_leaves_r1_alone() {
    let [p, x, re, r1] = Elf::new().get(["P", "X", "RE", "R1"]);
    assert_eq!([p, x, re >> 8, r1], [3, 2, 1, 0]);
}

#[test]
fn scrt_keeps_d_and_df_and_pushes_r6_high_byte_first() {
    let mut elf = Elf::new();
    // PLO RF, LDA R6, PHI RF, GLO RF, SEP R5
    elf.store(TEXT, &[0xAF, 0x46, 0xBF, 0x8F, 0xD5]);
    for df in [0, 1] {
        elf.inline = vec![0x12];
        let results = elf.call(TEXT as u16, &[("D", 0x34), ("DF", df)], ["RF", "D", "DF"]);
        assert_eq!(results, [0x1234, 0x34, df]);
    }
    // GHI R2, PHI RD, GLO R2, PLO RD, INC RD, LDA RD, PLO RF, LDN RD, PHI RF, SEP R5
    elf.store(
        TEXT,
        &[0x92, 0xBD, 0x82, 0xAD, 0x1D, 0x4D, 0xAF, 0x0D, 0xBF, 0xD5],
    );
    assert_eq!(
        elf.call(TEXT as u16, &[("R6", 0xABCD)], ["RF", "RD"])[0],
        0xABCD
    );
}

#[test]
fn a_program_can_set_scrt_up_itself() {
    let mut elf = Elf::new();
    let inputs = [("R4", F_CALL), ("R5", F_RETURN)];
    assert_eq!(elf.call(F_FREEMEM, &inputs, ["RF", "R4", "R5"])[0], 0x7FFF);

    for p in [0, 3] {
        elf.set(&[
            ("P", p),
            ("X", 0),
            ("R2", TEXT),
            ("R4", 0),
            ("R5", 0),
            ("R6", OTHER),
        ]);
        elf.machine.cpu_mut().set_pc(F_INITCALL);
        elf.run_to(OTHER);
        assert_eq!(elf.get(["P", "X", "R2"]), [3, 2, TEXT]);
        assert_eq!(elf.call(F_GETDEV, &[], ["RF"]), [0]);
    }
    assert_eq!(elf.text(F_VERSION..F_VERSION + 3), "\x01\0\x06");
}

#[test]
fn entries_for_absent_hardware_fail_cleanly() {
    let mut elf = Elf::new();
    let single = [
        0xFF00, 0xFF0C, 0xFF36, 0xFF39, 0xFF3C, 0xFF42, 0xFF51, 0xFF54,
    ];
    let (floppy, second_table) = ((0xFF1E..=0xFF2A).step_by(3), (0xF800..0xF860).step_by(3));
    for entry in floppy.chain(second_table).chain(single) {
        assert_eq!(elf.call(entry, &[("DF", 0)], ["DF"]), [1], "{entry:04X}");
    }
}

#[test]
fn the_jump_table_reaches_the_console_and_the_host_port() {
    let mut elf = Elf::new();
    elf.type_keys("k", Mode::LISTING);
    elf.call(BOARD_REPORT, &[("D", REPORT_PROMPT)], []);
    assert_eq!(elf.call(BOARD_GET, &[], ["D"]), [b'k'.into()]);
    assert_eq!(elf.machine.console().progress().wait(), Some(Wait::Prompt));
    assert_eq!(elf.call(BOARD_MODE, &[], ["D"]), [7]); // a listing, unattended
    assert_eq!(elf.call(BOARD_PUT, &[("D", 0x0C)], ["D"]), [0x0C]);
    assert_eq!(elf.printed(), "\x0C");
}

#[test]
fn keys_are_echoed_on_a_board_with_no_host_port() {
    let mut elf = Elf::without(&["HostPort"]);
    elf.machine.console_mut().press_key(b'k');
    assert_eq!(elf.call(F_READ, &[], ["D"]), [b'k'.into()]);
    assert_eq!(elf.printed(), "k");
    assert_eq!(elf.call(BOARD_MODE, &[], ["D"]), [0]);
}

fn command(elf: &mut Elf, command: u32) -> u32 {
    elf.call(BOARD_TAPE_COMMAND, &[("D", command)], ["D"])[0]
}

fn put(elf: &mut Elf, text: &str) {
    for byte in text.bytes().map(u32::from) {
        assert_eq!(elf.call(BOARD_TAPE_PUT, &[("D", byte)], ["D"]), [byte]);
    }
}

fn open(elf: &mut Elf, direction: u32) -> u32 {
    command(elf, NAME);
    put(elf, "FILE");
    command(elf, direction)
}

#[test]
fn a_file_goes_to_tape_and_comes_back() {
    let folder = tempfile::tempdir().unwrap();
    let mut elf = Elf::new();
    let tape = elf.machine.device_mut::<Tape>().unwrap();
    tape.insert(folder.path()).unwrap();
    assert_eq!(open(&mut elf, READ), NOT_FOUND);
    assert_eq!(elf.call(BOARD_TAPE_GET, &[], ["DF"]), [1]);

    assert_eq!(open(&mut elf, WRITE), READY);
    put(&mut elf, "1 A\r");
    assert_eq!(command(&mut elf, CLOSE), READY);

    assert_eq!(open(&mut elf, READ), READY);
    for byte in b"1 A\r".map(u32::from) {
        assert_eq!(elf.call(BOARD_TAPE_GET, &[], ["DF", "D"]), [0, byte]);
    }
    assert_eq!(elf.call(BOARD_TAPE_GET, &[], ["DF"]), [1]);
    assert!(elf.machine.world_mut().warnings.is_empty());
}

#[test]
fn a_board_with_no_tape_says_so() {
    let mut elf = Elf::without(&["Tape"]);
    assert_eq!(
        [open(&mut elf, WRITE), command(&mut elf, CLOSE)],
        [FAULT; 2]
    );
    assert_eq!(elf.call(BOARD_TAPE_GET, &[], ["DF"]), [1]);
}
