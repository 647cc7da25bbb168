# One charge on each flat triangle. Grade it with:
# surfmodes certify --solver "python3 flat_triangles.py" --tolerance 1e-2
import json, sys
import numpy as np

request = json.load(sys.stdin)
if {"bodies", "substrate", "emitter", "electron"} & request.keys():
    print(json.dumps({"unsupported": "one body in a uniform field only"}))
    sys.exit()

lines = [line.split() for line in open(request["mesh"])]
vertices = np.array([line[1:] for line in lines if line[0] == "v"], float)
corners = vertices[np.array([line[1:] for line in lines if line[0] == "f"], int) - 1]
centre = corners.mean(axis=1)
area = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) / 2  # along the normal

# The flux through triangle i of a charge at centre j is its solid angle over 4 pi (Van Oosterom and Strackee).
a, b, c = (corners[:, None, k] - centre for k in range(3))
dot = lambda u, v: (u * v).sum(axis=-1)
ra, rb, rc = (np.sqrt(dot(u, u)) for u in (a, b, c))
below = ra * rb * rc + dot(a, b) * rc + dot(b, c) * ra + dot(c, a) * rb
flux = np.arctan2(dot(a, np.cross(b, c)), below) / (2 * np.pi)
np.fill_diagonal(flux, 0)

tensors = []
for eps in (complex(*pair) for pair in request["permittivities"]):
    charge = np.linalg.solve((0.5 + 1 / (eps - 1)) * np.eye(len(flux)) - flux, area)
    alpha = centre.T @ charge
    tensors.append({"re": alpha.real.tolist(), "im": alpha.imag.tolist()})
print(json.dumps({"polarizability": tensors}))
