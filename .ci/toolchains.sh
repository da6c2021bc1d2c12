# Installs the toolchains that the tests use as oracles and runners. What is there already is left alone.

packages=()
want() { # a command that succeeds where the tool is installed, then its Debian packages
  local probe=$1
  shift
  bash -c "$probe" >/dev/null 2>&1 || packages+=("$@")
}

want 'python3 -c "import venv, ensurepip"' python3 python3-venv
want 'javac -version' default-jdk-headless
want 'mvn --version' maven
want 'go version' golang-go
want 'cargo --version' cargo
want 'phpunit --version' php-cli php-xml php-mbstring phpunit
want 'rspec --version' ruby ruby-rspec
want 'chromium --version || google-chrome --version' chromium

if ((${#packages[@]})); then
  sudo=$([ "$(id -u)" = 0 ] || echo sudo)
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${packages[@]}"
fi

venv=$PWD/.toolchains/python
if ! { pytest --version && command -v mathics; } >/dev/null 2>&1; then
  python3 -m venv "$venv"
  "$venv/bin/pip" install --quiet pytest Mathics3 packaging
  export PATH=$venv/bin:$PATH
fi
