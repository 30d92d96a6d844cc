package hep.binfit.stats.internal.shape.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The functions and shapes of ROOT's TFormula, and of C, written in terms of ours. Names are in
 * lower case.
 */
final class RootFunctions {
  /** A name, its arguments with their defaults, and what it stands for. */
  static final class Definition {
    final List<String> arguments = new ArrayList<>();
    final List<Double> defaults = new ArrayList<>();
    final String body;

    private final String name;

    private Definition(String name, String arguments, String body) {
      this.name = name;
      for (String argument : arguments.isEmpty() ? new String[0] : arguments.split(",", -1)) {
        String[] parts = argument.split("=", -1);
        this.arguments.add(parts[0]);
        defaults.add(parts.length > 1 ? Double.parseDouble(parts[1]) : Double.NaN);
      }
      this.body = body;
    }
  }

  /**
   * Functions of their arguments alone. A shape's extra first argument stands in place of x. Such a
   * shape's position must be its second parameter, from which the derivative by that argument is
   * taken.
   */
  static final Map<String, Definition> FUNCTIONS =
      byName(
          "pi() = pi",
          "twopi() = 2*pi",
          "TMath::E() = exp(1)",
          "sqrt2() = sqrt(2)",
          "ln10() = log(10)",
          "sq(a) = a^2",
          "power(a,b) = a^b",
          "fabs(a) = abs(a)",
          "ceil(a) = -floor(-a)",
          "fmod(a,b) = a-b*sign(a/b)*floor(abs(a/b))",
          "hypot(a,b) = sqrt(a^2+b^2)",
          "sign(a) = (a>0)-(a<0)",
          "TMath::Sign(a,b) = b<0 ? -abs(a) : abs(a)",
          "asinh(a) = a<0 ? -log(hypot(a,1)-a) : log(hypot(a,1)+a)",
          "acosh(a) = log(a+sqrt(a^2-1))",
          "atanh(a) = 0.5*log((1+a)/(1-a))",
          "lngamma(a) = lgamma(a)",
          "tgamma(a) = exp(lgamma(a))*(a<0 ? sign(sin(pi*a)) : 1)",
          "TMath::Gamma(a) = tgamma(a)",
          "TMath::Freq(a) = 0.5*erfc(-a/sqrt(2))",
          "TMath::Poisson(n,mu) = n<0 ? 0 : exp((n>0)*n*log(mu)-mu-lgamma(n+1))",
          "TMath::Gaus(u,mean=0,sigma=1,norm=0) = g(u, norm ? 1/(sqrt(2*pi)*sigma) : 1, mean, sigma)",
          "TMath::Landau(u,mu=0,sigma=1,norm=0) = landau(u, norm ? 1/sigma : 1, mu, sigma)",
          "TMath::BreitWigner(u,mean=0,gamma=1) = bw(u, 2/(pi*gamma), mean, gamma)",
          "TMath::Voigt(u,sigma,gamma,precision=4) = voigt(u, 1, 0, sigma, gamma)",
          "TMath::LogNormal(u,sigma,theta=0,m=1) = tmath::gaus(log((u-theta)/m),0,sigma,1)/(u-theta)",
          "gaussian_pdf(u,sigma=1,mean=0) = tmath::gaus(u,mean,abs(sigma),1)",
          "normal_pdf(u,sigma=1,mean=0) = gaussian_pdf(u,sigma,mean)",
          "normal_cdf(u,sigma=1,mean=0) = tmath::freq((u-mean)/sigma)",
          "landau_pdf(u,xi=1,mean=0) = tmath::landau(u,mean,xi,1)",
          "breitwigner_pdf(u,gamma,mean=0) = tmath::breitwigner(u,mean,gamma)",
          "crystalball_function(u,alpha,n,sigma,mean=0) = crystalball(u, 1, mean, sigma, alpha, n)",
          "crystalball_pdf(u,alpha,n,sigma,mean=0) = crystalball(u, 1/(sigma*(n/abs(alpha)/(n-1)*exp(-alpha^2/2)"
              + "+sqrt(2*pi)*tmath::freq(abs(alpha)))), mean, sigma, alpha, n)");

  /** Shapes, whose arguments are their parameters. */
  static final Map<String, Definition> SHAPES =
      byName(
          "gausn(Constant,Mean,Sigma) = Constant*tmath::gaus(x,Mean,Sigma,1)",
          "landaun(Constant,MPV,Sigma) = Constant*tmath::landau(x,MPV,Sigma,1)",
          "breitwigner(Constant,Mean,Gamma) = Constant*tmath::breitwigner(x,Mean,Gamma)",
          "crystalballn(Constant,Mean,Sigma,Alpha,N) = Constant*crystalball_pdf(x,Alpha,N,Sigma,Mean)",
          "xygaus(Constant,MeanX,SigmaX,MeanY,SigmaY) = g2(Constant,MeanX,SigmaX,MeanY,SigmaY)");

  /** The shapes whose one whole number is that of their first parameter, as in gaus(0)+pol1(3). */
  static final Pattern NUMBERED =
      Pattern.compile(
          "(?i)xygaus|gausn?|expo|landaun?|crystalballn?|breitwigner|(pol|cheb)\\d{1,8}");

  private static final Pattern PREFIX =
      Pattern.compile("^(tmath::|root::math::|std::|math\\.|np\\.|numpy\\.)");

  private static final Pattern PEAK =
      Pattern.compile("gaus|landau|breitwigner|voigt|lognormal|crystalball|_pdf");

  private RootFunctions() {}

  /**
   * Returns a function's name in lower case, and without its prefix unless it means something else
   * with it.
   */
  static String plain(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return FUNCTIONS.containsKey(lower) ? lower : PREFIX.matcher(lower).replaceFirst("");
  }

  /** Tells whether a function is a peak under another name. */
  static boolean isShape(String name) {
    return FUNCTIONS.containsKey(plain(name)) && PEAK.matcher(plain(name)).find();
  }

  /** Returns the functions' names as ROOT spells them. */
  static List<String> names() {
    return FUNCTIONS.values().stream()
        .map(definition -> definition.name)
        .collect(Collectors.toList());
  }

  private static Map<String, Definition> byName(String... lines) {
    Map<String, Definition> byName = new LinkedHashMap<>();
    for (String line : lines) {
      int open = line.indexOf('(');
      int close = line.indexOf(") = ");
      byName.put(
          line.substring(0, open).toLowerCase(Locale.ROOT),
          new Definition(
              line.substring(0, open), line.substring(open + 1, close), line.substring(close + 4)));
    }
    return byName;
  }
}
