"""An example gateway: asks the service for a policy and prints the table it would forward by.

POLICY_URL names the service. If DTN_API_KEYS is set, its first key is sent.
"""

import json
import os
import sys
import urllib.error
import urllib.request

REQUEST = {
    "network": {
        "deadlineSeconds": 1800,
        "area": {"radiusMeters": 600},
        "classes": [
            {"name": "walkers", "nodes": 25, "technology": "bluetooth", "speedMetersPerSecond": 1.5},
            {"name": "bikes", "nodes": 8, "technology": "zigbee", "speedMetersPerSecond": 5},
            {"name": "buses", "nodes": 3, "technology": "wifi-direct", "speedMetersPerSecond": 9},
        ],
    },
    "budgetJoules": 0.15,
}


def fetch_policy(url, key):
    headers = {"Content-Type": "application/json"}
    if key:
        headers["Authorization"] = f"Bearer {key}"
    request = urllib.request.Request(f"{url}/v1/policies", json.dumps(REQUEST).encode(), headers)
    with urllib.request.urlopen(request, timeout=30) as response:
        return json.load(response)


def print_table(policy):
    print(f"Forwarding table {policy['id'][:12]}")
    print(f"{'class':<10}{'give a copy':<36}{'expected copies':>15}")
    for relays in policy["classes"]:
        until = relays["forwardUntilSeconds"]
        rule = f"while the packet is under {until:.0f} s old" if until > 0 else "never"
        print(f"{relays['name']:<10}{rule:<36}{relays['expectedCopies']:>15.2f}")
    print(f"Delivers {policy['deliveryProbability']:.1%} of packets for {policy['energy']['totalJoules']:.3f} J each")
    for warning in policy["warnings"]:
        print(f"Warning: {warning}")


def main():
    url = os.environ.get("POLICY_URL", "http://localhost:8080").rstrip("/")
    key = os.environ.get("DTN_API_KEYS", "").split(",")[0].strip()
    try:
        print_table(fetch_policy(url, key))
    except urllib.error.HTTPError as error:
        sys.exit(f"{url} answered {error.code}: {error.read().decode(errors='replace')}")
    except OSError as error:
        sys.exit(f"Cannot reach {url}: {error}")


if __name__ == "__main__":
    main()
