//! The 6551's registers and its interrupt pin.

use coldstart_devices::acia6551::Acia6551;
use coldstart_devices::{Device, World};

const DATA: u32 = 0;
const STATUS: u32 = 1;
const COMMAND: u32 = 2;
const CONTROL: u32 = 3;

/// A chip that has been given this command, and for which the keys A and B have been struck.
fn chip_with(command: u8) -> (Acia6551, World) {
    let (mut chip, mut world) = (Acia6551::default(), World::new(1_000_000));
    chip.write(COMMAND, command, &mut world);
    world.console.press_key(b'A');
    world.console.press_key(b'B');
    (chip, world)
}

#[test]
fn each_byte_interrupts_until_the_status_is_read() {
    let (mut chip, mut world) = chip_with(0x89);
    for key in *b"AB" {
        assert_eq!(chip.peek(STATUS, &world), 0x98);
        assert_eq!(chip.read(STATUS, &mut world), 0x98);
        assert!(!chip.interrupt(&world));
        assert_eq!(chip.read(STATUS, &mut world), 0x18);
        assert_eq!(chip.read(DATA, &mut world), key);
    }
    assert_eq!(chip.read(STATUS, &mut world), 0x10);
}

#[test]
fn the_command_can_turn_off_the_interrupt_or_the_receiver() {
    for (command, status) in [(0x0B, 0x18), (0x08, 0x10)] {
        let (mut chip, mut world) = chip_with(command);
        assert_eq!(chip.read(STATUS, &mut world), status);
    }
}

#[test]
fn the_transmitter_interrupts_after_each_byte() {
    let (mut chip, mut world) = chip_with(0x07);
    assert!(chip.interrupt(&world));
    chip.read(STATUS, &mut world);
    assert!(!chip.interrupt(&world));
    chip.write(DATA, b'Z', &mut world);
    assert!(chip.interrupt(&world));
    assert_eq!(world.console.take_output(), b"Z");
}

#[test]
fn echo_mode_sends_back_what_comes() {
    let (mut chip, mut world) = chip_with(0x13);
    chip.read(DATA, &mut world);
    assert_eq!(world.console.take_output(), b"A");
}

#[test]
fn a_programmed_reset_keeps_the_parity_and_the_control_register() {
    let (mut chip, mut world) = chip_with(0x89);
    chip.write(CONTROL, 0x1F, &mut world);
    chip.write(STATUS, 0, &mut world);
    assert_eq!(chip.read(COMMAND, &mut world), 0x80);
    assert_eq!(chip.read(CONTROL, &mut world), 0x1F);
}
