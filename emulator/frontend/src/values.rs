//! Numbers, addresses and speeds as they are written on the command line.

use std::path::PathBuf;
use std::str::FromStr;

use coldstart_asm::Cpu;
use coldstart_machine::{Image, Placement};

/// Parses decimal, `0x` hex or `$` hex.
pub fn number<T: TryFrom<u64>>(text: &str) -> Result<T, String> {
    let digits = text.replace('_', "");
    let hex = ["0x", "0X", "$"]
        .iter()
        .find_map(|prefix| digits.strip_prefix(prefix));
    let value = match hex {
        Some(hex) => u64::from_str_radix(hex, 16),
        None => digits.parse(),
    };
    let value = value.map_err(|_| format!("{text} is no number; write 255, 0xFF or $FF"))?;
    T::try_from(value).map_err(|_| format!("{text} is too large"))
}

/// `FILE[@ADDRESS]`.
#[derive(Debug, Clone)]
pub struct PlacedFile {
    pub path: PathBuf,
    pub address: Option<u32>,
}

impl PlacedFile {
    /// Reads the image, which is placed as `otherwise` says unless an address was given.
    pub fn read(&self, cpu: Cpu, otherwise: Placement) -> anyhow::Result<Image> {
        let placement = self.address.map_or(otherwise, Placement::At);
        Ok(Image::read(&self.path, cpu, placement)?)
    }
}

impl FromStr for PlacedFile {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let whole = PathBuf::from(text);
        Ok(match text.rsplit_once('@') {
            Some((path, address)) if !whole.exists() => Self {
                path: path.into(),
                address: Some(number(address)?),
            },
            _ => Self {
                path: whole,
                address: None,
            },
        })
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Speed {
    Max,
    Real,
    Megahertz(f64),
}

impl FromStr for Speed {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match (text, text.parse::<f64>()) {
            ("max", _) => Ok(Self::Max),
            ("real", _) => Ok(Self::Real),
            (_, Ok(megahertz)) if (0.001..=1e6).contains(&megahertz) => {
                Ok(Self::Megahertz(megahertz))
            }
            _ => Err("give max, real, or a speed in MHz from 0.001 up".into()),
        }
    }
}
