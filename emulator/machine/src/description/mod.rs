//! The machine file. `docs/machine-files.md` is its manual.

mod check;
mod places;
mod span;

use std::path::{Path, PathBuf};

use coldstart_asm::Cpu;
use ron::extensions::Extensions;
use serde::{Deserialize, Deserializer};

use crate::{Error, Result};
pub(crate) use places::Places;
pub use span::Span;

/// The newest version of the format.
pub const VERSION: u32 = 1;

#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields, rename = "Machine")]
#[non_exhaustive]
pub struct Description {
    pub version: u32,
    /// A line about the machine.
    #[serde(default)]
    pub about: String,
    #[serde(deserialize_with = "cpu_by_name")]
    pub cpu: Cpu,
    pub clock_hz: u64,
    /// Where execution begins, in place of the CPU's own choice.
    #[serde(default)]
    pub start: Option<u32>,
    #[serde(default)]
    pub unmapped: Unmapped,
    #[serde(default)]
    pub ram: Vec<Ram>,
    #[serde(default)]
    pub rom: Vec<Rom>,
    #[serde(default)]
    pub mirrors: Vec<Mirror>,
    #[serde(default)]
    pub register_window: Option<RegisterWindow>,
    #[serde(default)]
    pub devices: Vec<DeviceEntry>,
    /// The most clocks between polls of a ROM that waits for a key and has no host port.
    #[serde(default)]
    pub waiting_poll_gap: Option<u64>,
    /// The image that the user must give with `--rom`, in words.
    #[serde(default)]
    pub needs_rom: Option<String>,
    #[serde(default)]
    pub listings: Listings,

    /// The file; image paths are relative to its folder.
    #[serde(skip)]
    pub path: PathBuf,
    #[serde(skip)]
    pub(crate) places: Places,
}

/// How the machine's program files are spelled.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[non_exhaustive]
pub enum Listings {
    #[default]
    Plain,
    Tektronix,
}

impl Listings {
    /// The lines of a program file.
    pub fn read(self, path: &Path) -> Result<Vec<coldstart_text::Line>> {
        let file = coldstart_text::read(path)?;
        let lines = match self {
            Self::Plain => coldstart_text::listing(&file),
            Self::Tektronix => coldstart_text::tektronix_listing(&file),
        };
        Ok(lines.map_err(|error| error.in_file(path))?)
    }
}

/// What an access gets where nothing answers.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
pub enum Unmapped {
    Reads(u8),
    BusError,
}

impl Default for Unmapped {
    fn default() -> Self {
        Self::Reads(0xFF)
    }
}

#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Ram {
    pub at: u32,
    pub size: u32,
}

#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Rom {
    pub at: u32,
    pub size: u32,
    /// `builtin:NAME`, or a file. Without one the socket is empty.
    #[serde(default)]
    pub image: Option<String>,
}

/// Addresses that stand for others.
#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Mirror {
    pub at: u32,
    pub size: u32,
    pub of: u32,
    /// Repeats this many bytes of the original over the whole mirror.
    #[serde(default)]
    pub every: Option<u32>,
}

/// Two 1802 ports that reach 256 device registers: one selects, the other carries the data.
#[derive(Debug, Clone, Copy, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct RegisterWindow {
    pub select: u8,
    pub data: u8,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename = "device")]
#[non_exhaustive]
pub enum DeviceKind {
    Acia6551,
    Acia6850,
    BitSerial,
    EmptySocket,
    Via6522,
    Uart16450,
    FrontPanel,
    Pixie,
    HostPort,
    Tape,
    Cartridge,
    Gpib,
    TekDisplay,
    TekKeyboard,
    Timer,
}

/// Where a device's first register is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[non_exhaustive]
pub enum Address {
    Memory(u32),
    Port(u8),
    /// In the [`RegisterWindow`].
    Window(u8),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
pub enum Interrupt {
    Irq,
    Nmi,
    /// One of the 68000's autovectored levels.
    Level(u8),
}

#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct DeviceEntry {
    pub device: DeviceKind,
    /// None for a device that has only pins.
    #[serde(default)]
    pub at: Option<Address>,
    /// Bytes from one register to the next.
    #[serde(default)]
    pub stride: Option<u32>,
    /// The registers repeat over this many bytes.
    #[serde(default)]
    pub size: Option<u32>,
    #[serde(default)]
    pub interrupt: Option<Interrupt>,
    /// The 1802 EF line that it drives.
    #[serde(default)]
    pub flag: Option<u8>,
    /// 6522: CPU clocks to a timer count.
    #[serde(default)]
    pub divider: Option<u32>,
    /// 6522: the levels on ports A and B where they are inputs.
    #[serde(default)]
    pub inputs: Option<(u8, u8)>,
    /// A serial chip that is not the console, and has nothing attached.
    #[serde(default)]
    pub unplugged: bool,
    /// Bit serial: bits a second.
    #[serde(default)]
    pub baud: Option<u32>,
    /// Bit serial: whether Q is 1 while the line is idle.
    #[serde(default)]
    pub q_at_mark: bool,
    /// Bit serial: whether the EF line is active while the line is idle.
    #[serde(default)]
    pub flag_at_mark: bool,
    /// Bit serial: whether a Return is sent after reset, for the ROM to time.
    #[serde(default)]
    pub auto_baud: bool,
}

impl Description {
    pub fn read(path: &Path) -> Result<Self> {
        Self::parse(&coldstart_text::read_text(path)?, path)
    }

    /// Parses and checks the text of the machine file at `path`.
    pub fn parse(text: &str, path: &Path) -> Result<Self> {
        let text = &coldstart_text::plain_source(text);
        let places = Places::find(text, path);
        check::version(&places)?;
        let mut description: Self = ron_options().from_str(text).map_err(|error| {
            let at = error.span.start;
            let place = format!("{}:{}:{}", path.display(), at.line, at.col);
            Error::at(place, error.code)
        })?;
        description.path = path.to_owned();
        description.places = places;
        check::all(&description)?;
        Ok(description)
    }

    /// The number of addresses that the CPU has.
    pub fn address_space(&self) -> u32 {
        match self.cpu {
            Cpu::M68000 => 1 << 24,
            _ => 1 << 16,
        }
    }

    /// The address of the lowest ROM, where a binary image goes unless it is told otherwise.
    pub fn rom_start(&self) -> Option<u32> {
        self.rom.iter().map(|rom| rom.at).min()
    }
}

fn ron_options() -> ron::Options {
    ron::Options::default().with_default_extension(Extensions::IMPLICIT_SOME)
}

fn cpu_by_name<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Cpu, D::Error> {
    String::deserialize(deserializer)?
        .parse()
        .map_err(serde::de::Error::custom)
}
