//! Twelve single instructions for each opcode but 68, from `vectors.jsonl`.
//!
//! Two other emulators agree on every vector; none was taken from a chip. `ram` lists every byte
//! that is read or written, `ef` has EF1 as bit 0, and `in` and `out` are a port and a byte.

mod common;

use coldstart_cdp1802::{CYCLE, Cdp1802};
use coldstart_cpu::{Cpu, CpuState};
use common::{Board, Event, register};
use serde::Deserialize;

#[derive(Deserialize)]
struct Vector {
    name: String,
    initial: State,
    r#final: State,
    cycles: u32,
    r#in: Option<(u8, u8)>,
    out: Option<(u8, u8)>,
    idle: Option<u8>,
}

#[derive(Deserialize)]
struct State {
    r: [u32; 16],
    d: u32,
    df: u32,
    p: u32,
    x: u32,
    t: u32,
    ie: u32,
    q: u32,
    ef: u8,
    ram: Vec<(usize, u8)>,
}

impl State {
    fn registers(&self) -> impl Iterator<Item = (String, u32)> {
        let names = ["D", "DF", "P", "X", "T", "IE", "Q"].map(String::from);
        let values = [self.d, self.df, self.p, self.x, self.t, self.ie, self.q];
        let scratchpad = (0..16).map(|n| (format!("R{n:X}"), self.r[n]));
        names.into_iter().zip(values).chain(scratchpad)
    }

    fn board(&self) -> Board {
        let mut board = Board::new();
        board.flags = self.ef;
        for &(address, byte) in &self.ram {
            board.ram[address] = byte;
        }
        board
    }
}

fn check(vector: &Vector, advance: fn(&mut Cdp1802, &mut Board)) {
    let (name, initial, expected) = (&vector.name, &vector.initial, &vector.r#final);
    let mut cpu = Cdp1802::new();
    for (register, value) in initial.registers() {
        assert!(cpu.set_register(&register, value));
    }
    let mut board = initial.board();
    board.input = vector.r#in.map_or(0, |(_, byte)| byte);
    board.deadline = 1;

    advance(&mut cpu, &mut board);

    for (which, value) in expected.registers() {
        assert_eq!(register(&cpu, &which), value, "{which} in {name}");
    }
    assert!(board.ram == expected.board().ram, "memory in {name}");
    assert_eq!(board.now, u64::from(vector.cycles * CYCLE), "{name}");
    assert_eq!(cpu.is_idle(), vector.idle.is_some(), "{name}");
    let events = [
        vector.r#in.map(|(port, _)| Event::Input(port)),
        vector.out.map(|(port, byte)| Event::Output(port, byte)),
        (initial.q != expected.q).then_some(Event::Q(expected.q == 1)),
    ];
    assert_eq!(
        board.events,
        Vec::from_iter(events.into_iter().flatten()),
        "{name}"
    );
}

#[test]
fn every_vector_passes_by_step_and_by_run() {
    let lines = include_str!("vectors.jsonl").lines();
    let vectors: Vec<Vector> = lines
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    assert_eq!(vectors.len(), 255 * 12);
    for vector in &vectors {
        check(vector, Cpu::step);
        check(vector, Cpu::run);
    }
}
