//! The speaker, heard live or recorded.

#[cfg(any(feature = "sound", windows, target_os = "macos"))]
mod card;
mod recorder;
mod speaker;

use std::ops::ControlFlow;
use std::path::PathBuf;

use anyhow::Result;
use coldstart_devices::Signal;
use coldstart_machine::Machine;

use crate::attachment::Attachment;
use crate::terminal::say;
use recorder::Recorder;
use speaker::Speaker;

#[derive(clap::Args)]
#[group(id = "sound-options")]
#[command(next_help_heading = "Sound")]
pub struct Args {
    /// Play the speaker through the sound card, at the machine's real speed
    #[arg(long)]
    sound: bool,
    /// Record the speaker
    #[arg(long, value_name = "FILE")]
    wav: Option<PathBuf>,
}

/// Somewhere for samples to go.
trait Ear {
    fn sample_rate(&self) -> u32;
    /// How many more samples it will take.
    fn room(&self) -> u64;
    fn hear(&mut self, samples: &[f32]) -> Result<()>;
    fn close(&mut self) -> Result<()>;
}

pub struct Sound {
    ears: Vec<(Speaker, Box<dyn Ear>)>,
    is_live: bool,
}

impl Sound {
    pub fn attach(machine: &mut Machine, args: &Args) -> Result<Self> {
        let mut ears: Vec<Box<dyn Ear>> = Vec::new();
        match args.sound.then(open_card) {
            Some(Ok(card)) => ears.push(card),
            Some(Err(error)) => say(format_args!("coldstart: no sound: {error:#}")),
            None => {}
        }
        let is_live = !ears.is_empty();
        if let Some(path) = &args.wav {
            ears.push(Box::new(Recorder::create(path)?));
        }
        if !ears.is_empty() {
            machine.world_mut().signals.get_or_insert_default();
        }
        let clock_hz = machine.description().clock_hz;
        let with_speaker = |ear: Box<dyn Ear>| (Speaker::new(clock_hz, ear.sample_rate()), ear);
        Ok(Self {
            ears: ears.into_iter().map(with_speaker).collect(),
            is_live,
        })
    }

    pub fn is_live(&self) -> bool {
        self.is_live
    }
}

impl Attachment for Sound {
    fn update(
        &mut self,
        machine: &mut Machine,
        signals: &[(u64, Signal)],
    ) -> Result<ControlFlow<()>> {
        for (speaker, ear) in &mut self.ears {
            let samples = speaker.play(signals, machine.now(), ear.room());
            ear.hear(&samples)?;
        }
        Ok(ControlFlow::Continue(()))
    }

    fn finish(&mut self, _: &mut Machine) -> Result<()> {
        for (speaker, ear) in &mut self.ears {
            ear.hear(&speaker.ring_out(ear.room()))?;
            ear.close()?;
        }
        Ok(())
    }
}

#[cfg(any(feature = "sound", windows, target_os = "macos"))]
fn open_card() -> Result<Box<dyn Ear>> {
    Ok(Box::new(card::Card::open()?))
}

#[cfg(not(any(feature = "sound", windows, target_os = "macos")))]
fn open_card() -> Result<Box<dyn Ear>> {
    anyhow::bail!("this build has no live sound; build with `--features sound`, or use --wav")
}
