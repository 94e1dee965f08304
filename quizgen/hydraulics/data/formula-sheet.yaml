# Each section maps a name to a line of LaTeX. It must all fit on one Letter page.
note: >-
  $f$ is the Darcy friction factor, which is four times Fanning’s. $V$ is the mean velocity, $\varepsilon$ the
  equivalent sand roughness, $P$ the wetted perimeter, $\eta$ the pump’s efficiency and $\dot{W}$ its shaft power.
sections:
  Flow and energy:
    Continuity: Q = V A, \qquad A = \frac{\pi D^2}{4}
    Reynolds number: \mathrm{Re} = \frac{\rho V D}{\mu} = \frac{V D}{\nu}, \qquad \text{laminar below about 2000, turbulent above 4000}
    Non-circular ducts: \text{for }D\text{ in Re, }L/D\text{ and }\varepsilon/D\text{, use the hydraulic diameter }D_h = 4A/P
    Energy, from 1 to 2: \frac{p_1}{\rho g} + \frac{V_1^2}{2g} + z_1 + H_p = \frac{p_2}{\rho g} + \frac{V_2^2}{2g} + z_2 + \Sigma h_f + \Sigma h_m
  Friction:
    Darcy–Weisbach: h_f = f \frac{L}{D} \frac{V^2}{2g}, \qquad f = \frac{8 \tau_w}{\rho V^2}; \qquad \text{round pipes only, }h_f = \frac{8 f L Q^2}{\pi^2 g D^5}
    Laminar, round pipe: f = \frac{64}{\mathrm{Re}}, \qquad \text{pressure lost to friction alone, }\rho g h_f = \frac{128 \mu L Q}{\pi D^4}
    Colebrook: \frac{1}{\sqrt{f}} = -2 \log_{10}\left(\frac{\varepsilon/D}{3.7} + \frac{2.51}{\mathrm{Re}\sqrt{f}}\right)
    Swamee–Jain: f = 0.25 \left[\log_{10}\left(\frac{\varepsilon/D}{3.7} + \frac{5.74}{\mathrm{Re}^{0.9}}\right)\right]^{-2}
    Blasius, smooth pipe: f = 0.316\,\mathrm{Re}^{-1/4}, \qquad 4000 < \mathrm{Re} < 10^5
    Hazen–Williams, in m and s: V = 0.849\,C\,R_h^{0.63}\,S^{0.54}, \qquad R_h = A/P, \qquad S = h_f/L
  Turbulence:
    Shear velocity, viscous sublayer: u_* = \sqrt{\tau_w/\rho} = V \sqrt{f/8}, \qquad \delta = 11.6\,\nu/u_*
    Reynolds stress, mixing length: \tau_t = -\rho\,\overline{u'v'} = \rho\,l_m^2 (du/dy)^2, \qquad l_m = \kappa y\text{ near a wall}
    Turbulence intensity: I = u'_{\mathrm{rms}}/\bar{u}, \qquad u' = u - \bar{u}, \qquad u'_{\mathrm{rms}}\text{ is the root mean square of }u'
  Minor losses:
    Fitting, equivalent length: h_m = K V^2/(2g), \qquad L_e = K D/f; \qquad K = 1\text{ at an exit into a large tank}
    Sudden expansion: h_m = (V_1 - V_2)^2/(2g)
  Pipe systems:
    In series: Q = Q_1 = Q_2, \qquad h = h_1 + h_2
    In parallel: Q = Q_1 + Q_2, \qquad h = h_1 = h_2
    Networks: \Sigma Q = 0\text{ into each junction}, \qquad \Sigma h = 0\text{ round each loop}
  Pumps:
    Shaft power: \dot{W} = \rho g Q H_p/\eta
    Net positive suction head: \mathrm{NPSH} = \frac{p_{\mathrm{inlet}} - p_v}{\rho g} + \frac{V_{\mathrm{inlet}}^2}{2g}, \qquad \text{both pressures absolute}
