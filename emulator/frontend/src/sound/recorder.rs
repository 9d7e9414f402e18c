//! `--wav`.

use std::fs::File;
use std::io::BufWriter;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use hound::{SampleFormat, WavSpec, WavWriter};

use super::Ear;
use crate::terminal::say;

const RATE: u32 = 44_100;
/// At full speed an hour of the machine's time passes in seconds, and would soon fill the disk.
const LONGEST: u32 = 60 * 60 * RATE;

pub struct Recorder {
    path: PathBuf,
    writer: WavWriter<BufWriter<File>>,
}

impl Recorder {
    pub fn create(path: &Path) -> Result<Self> {
        let spec = WavSpec {
            channels: 1,
            sample_rate: RATE,
            bits_per_sample: 16,
            sample_format: SampleFormat::Int,
        };
        Ok(Self {
            writer: WavWriter::create(path, spec).with_context(|| cannot_write(path))?,
            path: path.to_owned(),
        })
    }
}

impl Ear for Recorder {
    fn sample_rate(&self) -> u32 {
        RATE
    }

    fn room(&self) -> u64 {
        (LONGEST - self.writer.len()).into()
    }

    fn hear(&mut self, samples: &[f32]) -> Result<()> {
        for sample in samples {
            let sample = (sample * f32::from(i16::MAX)) as i16;
            (self.writer.write_sample(sample)).with_context(|| cannot_write(&self.path))?;
        }
        if self.room() == 0 && !samples.is_empty() {
            let path = self.path.display();
            say(format_args!(
                "coldstart: {path}: the recording ends here, after one hour"
            ));
        }
        Ok(())
    }

    fn close(&mut self) -> Result<()> {
        (self.writer.flush()).with_context(|| cannot_write(&self.path))
    }
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}
