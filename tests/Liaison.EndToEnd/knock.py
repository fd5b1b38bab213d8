"""Starts the registered kernel, runs a cell, then asks its HTTP port for a connection as a web page would. Prints the result and each status."""
import http.client
import re
import subprocess

from jupyter_client.manager import start_new_kernel

manager, client = start_new_kernel(kernel_name="liaison", stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
try:
    shown = []
    client.execute_interactive("6 * 7", timeout=120, output_hook=lambda message: shown.extend(message["content"].get("data", {}).values()))

    # The kernel's hidden script, sent with the first cell, holds the port.
    port = int(re.search(r"http://(?:localhost|127\.0\.0\.1):(\d+)", " ".join(shown))[1])
    statuses = []
    for host in ("localhost", "127.0.0.1", "rebound.example"):
        connection = http.client.HTTPConnection("127.0.0.1", port, timeout=30)
        connection.request("POST", "/kernelhub/negotiate?negotiateVersion=1", headers={"Host": f"{host}:{port}", "Origin": "https://page.example"})
        statuses.append(connection.getresponse().status)
    print(re.search(r"\b42\b", shown[-1])[0], *statuses)
finally:
    client.stop_channels()
    manager.shutdown_kernel(now=True)
