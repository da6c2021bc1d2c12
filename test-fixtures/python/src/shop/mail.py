def send_mail(to, subject):
    raise RuntimeError(f"no mail server to send {subject!r} to {to}")
