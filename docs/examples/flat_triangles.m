% The solver of flat_triangles.py. Grade it with:
% surfmodes certify --solver "octave-cli flat_triangles.m" --tolerance 1e-2
request = jsondecode(fileread(getenv('SURFMODES_REQUEST')));
if any(isfield(request, {'bodies', 'substrate', 'emitter', 'electron'}))
    disp(jsonencode(struct('unsupported', 'one body in a uniform field only')));
    return
end

lines = strsplit(fileread(request.mesh), newline);
vertices = sscanf([lines{strncmp(lines, 'v ', 2)}], 'v %f %f %f', [3, Inf])';
faces = sscanf([lines{strncmp(lines, 'f ', 2)}], 'f %d %d %d', [3, Inf])';
p = vertices(faces(:, 1), :);
q = vertices(faces(:, 2), :);
r = vertices(faces(:, 3), :);
centre = (p + q + r) / 3;
area = cross(q - p, r - p, 2) / 2;

% The flux through triangle i of a charge at centre j is its solid angle over 4 pi.
from_centres = @(corner) permute(corner, [1, 3, 2]) - permute(centre, [3, 1, 2]);
a = from_centres(p);
b = from_centres(q);
c = from_centres(r);
ra = vecnorm(a, 2, 3);
rb = vecnorm(b, 2, 3);
rc = vecnorm(c, 2, 3);
below = ra .* rb .* rc + dot(a, b, 3) .* rc + dot(b, c, 3) .* ra + dot(c, a, 3) .* rb;
flux = atan2(dot(a, cross(b, c, 3), 3), below) / (2 * pi);
flux = flux - diag(diag(flux));

permittivities = request.permittivities * [1; 1i];
for k = 1:numel(permittivities)
    charge = ((0.5 + 1 / (permittivities(k) - 1)) * eye(size(flux)) - flux) \ area;
    alpha = centre.' * charge;
    answer.polarizability{k} = struct('re', real(alpha), 'im', imag(alpha));
end
disp(jsonencode(answer));
