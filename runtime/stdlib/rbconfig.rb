module RbConfig
  major, minor, teeny = RUBY_VERSION.split(".")

  CONFIG = {
    "MAJOR" => major, "MINOR" => minor, "TEENY" => teeny, "PATCHLEVEL" => RUBY_PATCHLEVEL.to_s,
    "ruby_version" => "#{major}.#{minor}.0", "RUBY_PROGRAM_VERSION" => RUBY_VERSION,
    "ruby_install_name" => "rubellite", "RUBY_INSTALL_NAME" => "rubellite", "RUBY_BASE_NAME" => "rubellite",
    "arch" => RUBY_PLATFORM, "host" => RUBY_PLATFORM, "host_cpu" => RUBY_PLATFORM, "host_os" => RUBY_PLATFORM,
    "target_os" => RUBY_PLATFORM, "target_cpu" => RUBY_PLATFORM, "build_os" => RUBY_PLATFORM,
    "DLEXT" => "so", "EXEEXT" => "", "PATH_SEPARATOR" => ":", "bindir" => "", "rubylibdir" => __dir__
  }

  def self.ruby = CONFIG["ruby_install_name"].dup
end
