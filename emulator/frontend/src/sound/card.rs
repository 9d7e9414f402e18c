//! `--sound`: the host's sound card.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use anyhow::{Context, Result, bail};
use cpal::traits::{DeviceTrait, HostTrait, StreamTrait};
use cpal::{Device, FromSample, SampleFormat, SizedSample, Stream, StreamConfig};

use super::Ear;

/// The machine makes samples in bursts, so playing starts only once a twentieth of a second waits.
const HEAD_STARTS_PER_SECOND: usize = 20;
/// A machine that runs too fast loses what does not fit in half a second.
const QUEUES_PER_SECOND: u64 = 2;

#[derive(Default)]
struct Queue {
    samples: VecDeque<f32>,
    /// Samples that must gather before more are played.
    awaited: usize,
}

#[derive(Clone, Default)]
struct SharedQueue(Arc<Mutex<Queue>>);

impl SharedQueue {
    fn lock(&self) -> MutexGuard<'_, Queue> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

pub struct Card {
    rate: u32,
    queue: SharedQueue,
    _stream: Stream,
}

impl Card {
    pub fn open() -> Result<Self> {
        #[cfg(target_os = "linux")]
        let _keeps_alsa_quiet = alsa::Output::local_error_handler();
        let device = cpal::default_host().default_output_device();
        let device = device.context("there is no sound card")?;
        let config = (device.default_output_config()).context("no sound card can be opened")?;
        let queue = SharedQueue::default();
        let start = match config.sample_format() {
            SampleFormat::F32 => start::<f32>,
            SampleFormat::I16 => start::<i16>,
            SampleFormat::I32 => start::<i32>,
            SampleFormat::U8 => start::<u8>,
            SampleFormat::U16 => start::<u16>,
            other => bail!("the sound card wants {other} samples"),
        };
        Ok(Self {
            rate: config.sample_rate(),
            _stream: start(&device, config.into(), queue.clone())?,
            queue,
        })
    }
}

fn start<T>(device: &Device, config: StreamConfig, queue: SharedQueue) -> Result<Stream>
where
    T: SizedSample + FromSample<f32>,
{
    let channels = usize::from(config.channels);
    let head_start = config.sample_rate as usize / HEAD_STARTS_PER_SECOND;
    let fill = move |output: &mut [T], _: &cpal::OutputCallbackInfo| {
        let mut queue = queue.lock();
        for frame in output.chunks_mut(channels) {
            let is_ready = queue.samples.len() > queue.awaited;
            let sample = is_ready.then(|| queue.samples.pop_front()).flatten();
            queue.awaited = if is_ready { 0 } else { head_start };
            frame.fill(T::from_sample(sample.unwrap_or(0.0)));
        }
    };
    // A hiccup of the card is no reason to disturb the machine's console.
    let stream = device.build_output_stream(config, fill, |_| {}, None)?;
    stream.play()?;
    Ok(stream)
}

impl Ear for Card {
    fn sample_rate(&self) -> u32 {
        self.rate
    }

    fn room(&self) -> u64 {
        let queued = self.queue.lock().samples.len() as u64;
        (u64::from(self.rate) / QUEUES_PER_SECOND).saturating_sub(queued)
    }

    fn hear(&mut self, samples: &[f32]) -> Result<()> {
        self.queue.lock().samples.extend(samples);
        Ok(())
    }

    fn close(&mut self) -> Result<()> {
        let mut queue = self.queue.lock();
        queue.awaited = 0;
        let left = queue.samples.len() as f64 / f64::from(self.rate);
        drop(queue);
        std::thread::sleep(Duration::from_secs_f64(left));
        Ok(())
    }
}
