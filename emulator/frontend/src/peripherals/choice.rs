//! `--gpib N=DEVICE`.

use std::path::PathBuf;
use std::str::FromStr;

use crate::values::number;

const DEVICES: &str = "plotter[:FILE.svg], tape:DIR, voltmeter, echo, srq:N or stall";

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Choice {
    pub address: u8,
    pub device: BusDevice,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum BusDevice {
    Plotter(Option<PathBuf>),
    FlashDrive(PathBuf),
    Voltmeter,
    Echo,
    Requester(u8),
    Stall,
}

impl FromStr for Choice {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (address, device) =
            (text.split_once('=')).ok_or("give an address and a device, such as 1=plotter")?;
        let address = number(address).ok().filter(|at| (1..=30).contains(at));
        let address = address.ok_or("the address must be from 1 to 30")?;
        let (name, detail) = device.split_once(':').unwrap_or((device, ""));
        let device = match (name, detail) {
            ("plotter", "") => BusDevice::Plotter(None),
            ("plotter", file) if file.to_lowercase().ends_with(".svg") => {
                BusDevice::Plotter(Some(file.into()))
            }
            ("plotter", _) => return Err("the plotter's file must end in .svg".into()),
            ("tape", "") => return Err("give the drive's folder, as tape:DIR".into()),
            ("tape", folder) => BusDevice::FlashDrive(folder.into()),
            ("voltmeter", "") => BusDevice::Voltmeter,
            ("echo", "") => BusDevice::Echo,
            ("srq", status) => match number::<u8>(status) {
                Ok(status @ (..64 | 128..192)) => BusDevice::Requester(status),
                _ => return Err("give a status byte without its bit 64, such as srq:5".into()),
            },
            ("stall", "") => BusDevice::Stall,
            _ => return Err(format!("the device must be {DEVICES}")),
        };
        Ok(Self { address, device })
    }
}
