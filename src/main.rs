fn main() -> std::process::ExitCode {
    coldstart_frontend::main(coldstart::CATALOG)
}
